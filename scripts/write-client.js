// Writes the client's routes and types from the definitions of the endpoints. With --check, it fails if they differ.
import { readdirSync } from 'node:fs';
import { writeGenerated } from './generated-files.js';

const { jsonSchemaOf } = await import('../src/accounts/endpoints/json-schema.ts');

const endpoints = {};
for (const file of readdirSync('src', { recursive: true }).sort())
  if (file.endsWith('.endpoints.ts'))
    for (const exported of Object.values(await import(`../src/${file}`)))
      if (exported.isInClient) Object.assign(endpoints, exported);

const pathOf = ({ follows, path }) => [follows && pathOf(endpoints[follows]), path].filter(Boolean).join('/');
const named = new Map();
const declarations = [];

function typeOf(schema) {
  const { title, type, items, anyOf, properties, required = [], nullable, additionalProperties } = schema;
  if (named.has(title)) return title;
  if (nullable) return `${typeOf({ ...schema, nullable: false })} | null`;
  if (anyOf) return anyOf.map((each) => typeOf(each)).join(' | ');
  if (schema.enum) return schema.enum.map((each) => `'${each}'`).join(' | ');
  if (type === 'array') return `${typeOf(items)}[]`;
  if (type !== 'object') return type === 'integer' ? 'number' : type;
  if (!properties) return 'Record<string, unknown>';
  if (properties.nextCursor) return `Page<${typeOf(properties.items.items)}>`;
  const members = Object.entries(properties).map(([name, field]) => {
    const isOptional = !required.includes(name);
    // A caller takes it from a refusal, where it is optional.
    const orUndefined = name === 'mfa_token' ? ' | undefined' : '';
    return `${name}${isOptional ? '?' : ''}: ${typeOf(field)}${orUndefined}`;
  });
  const all = [...members, ...(additionalProperties ? ['[field: string]: unknown'] : [])];
  if (all.join() === 'limit?: number,cursor?: string') return 'Paging';
  // A type that has all the fields of a named one is written with that name.
  const [base, inherited = []] =
    [...named].findLast(([, fields]) => fields.every((field) => all.includes(field))) ?? [];
  const own = all.filter((field) => !inherited.includes(field));
  if (title) {
    named.set(title, all);
    declarations.push(`export interface ${title} ${base ? `extends ${base} ` : ''}{ ${own.join('; ')} }`);
  }
  return title ?? [base, own.length > 0 && `{ ${own.join('; ')} }`].filter(Boolean).join(' & ');
}

function methodsOf([name, endpoint]) {
  const parameters = [...pathOf(endpoint).matchAll(/:(\w+)/g)].map(([, each]) => `${each}: string`);
  const input = endpoint.input && jsonSchemaOf(endpoint.input, 'input');
  const output = endpoint.output && jsonSchemaOf(endpoint.output, 'output');
  const last = input && `${endpoint.method === 'GET' ? 'query' : 'body'}${input.required ? '' : '?'}: ${typeOf(input)}`;
  const method = (all, result) =>
    `${name}(${all.filter(Boolean).join(', ')}): Promise<${result ? typeOf(result) : 'void'}>;`;
  // Such an endpoint gives its first form, a whole list, unless it gets a query.
  if (output?.anyOf)
    return [method([...parameters, last.replace('?:', ':')], output), method(parameters, output.anyOf[0])];
  return [method([...parameters, last], output)];
}

// These come first, because others are made of them.
const { ACCOUNT, ENROLLED, SIGNED_IN, TOKENS } = await import('../src/accounts/endpoints/schemas.ts');
const shared = { Tokens: TOKENS, SignedIn: SIGNED_IN, Enrolled: ENROLLED, Account: ACCOUNT };
for (const [title, schema] of Object.entries(shared)) typeOf({ ...jsonSchemaOf(schema, 'output'), title });

const methods = Object.entries(endpoints).flatMap(methodsOf);
const routes = Object.entries(endpoints).map(
  ([name, endpoint]) => `${name}: '${endpoint.method} ${pathOf(endpoint).replace(/:\w+/g, '*')}',`,
);
const source = `// \`npm run client\` writes this file from the definitions of the endpoints.

export interface Page<Item> { items: Item[]; nextCursor?: string }

export interface Paging { limit?: number; cursor?: string }

${declarations.join('\n\n')}

/** One method for each endpoint: first its path parameters, then its body or its query. Times are in ISO 8601. */
export interface Endpoints {
${methods.join('\n')}
}

/** A star is a parameter. */
export const ROUTES: Record<keyof Endpoints, string> = {
${routes.join('\n')}
};
`;

writeGenerated('src/client/endpoints.ts', source, 'npm run client');
