// The options, from their types and comments. Each object of options has one table, under the shortest path to it.
import ts from 'typescript';
import { anchorOf, code, table } from './markdown.js';
import { checker, commentOf, exportOf } from './types.js';

// Any other named type is a part that the application implements, such as a store.
const HOLDS_OPTIONS = /(Options|Hooks|Entry)$|^(JwtKey|IssuerResolver)$/;
const ROOT = 'AuthModule.forRoot';

export function options() {
  const sections = findSections(checker.getDeclaredTypeOfSymbol(exportOf('src/auth.options.ts', 'AuthOptions')));
  const [root, ...others] = sections.values();
  others.sort((a, b) => a.path.localeCompare(b.path, 'en'));
  return [root, ...others].map((section) => describe(section, sections)).join('\n\n');
}

/** Returns a section for each type. An option that several types inherit belongs to the first. */
function findSections(root) {
  const sections = new Map([[root, { path: '', title: ROOT }]]);
  const homes = new Map();
  for (const [type, section] of sections) {
    Object.assign(section, { own: [], sharedWith: new Map() });
    for (const option of optionsOf(type)) {
      const home = homes.get(option.declaration);
      if (home) section.sharedWith.set(home, [...(section.sharedWith.get(home) ?? []), option.name]);
      else {
        homes.set(option.declaration, section);
        section.own.push(option);
        const inner = objectsIn(option.type, [section.path, option.name].filter(Boolean).join('.'));
        for (const { type, path } of inner)
          if (!sections.has(type))
            sections.set(type, { path, title: inner.length > 1 ? `${path} (${nameOf(type)})` : path });
      }
    }
  }
  return sections;
}

/** It leaves out what a mapped type has made, such as the names of endpoints, and what is named by a symbol. */
function optionsOf(type) {
  return type
    .getProperties()
    .map((symbol) => ({
      name: symbol.name,
      type: checker.getTypeOfSymbol(symbol),
      declaration: symbol.declarations?.[0],
    }))
    .filter(({ declaration }) => declaration && ts.isIdentifier(declaration.name));
}

function objectsIn(type, path) {
  if (type.isUnion()) return type.types.flatMap((each) => objectsIn(each, path));
  if (checker.isArrayType(type)) return objectsIn(checker.getTypeArguments(type)[0], `${path}[]`);
  if (HOLDS_OPTIONS.test(nameOf(type)) && optionsOf(type).length > 0) return [{ type, path }];
  const values = type.flags & ts.TypeFlags.Object && type.getStringIndexType();
  return values ? objectsIn(values, `${path}.*`) : [];
}

function nameOf(type) {
  return (type.aliasSymbol ?? type.symbol)?.name ?? '';
}

function describe({ title, path, own, sharedWith }, sections) {
  const rows = own.map(({ name, type, declaration }) => {
    const [inner] = objectsIn(type, '');
    const label = code(name) + (declaration.questionToken ? '' : ', required');
    return [
      inner ? linkTo(sections.get(inner.type), label) : label,
      code(typeOf(declaration, type)),
      commentOf(declaration).text,
    ];
  });
  const shared = [...sharedWith].map(
    ([home, names]) => `As in ${linkTo(home, code(home.title))}: ${names.map(code).join(', ')}.`,
  );
  const heading = `${path.includes('.') && !/^\w+\.\*$/.test(path) ? '###' : '##'} ${code(title)}`;
  return [heading, ...(rows.length > 0 ? [table(['Option', 'Type', 'Meaning'], rows)] : []), ...shared].join('\n\n');
}

/** As the source writes it, without what only the compiler needs. */
function typeOf(declaration, type) {
  const signature = [declaration, declaration.type].find(ts.isFunctionLike);
  if (signature) return signatureOf(signature);
  // A type that is gathered from the features says more once it is worked out.
  const written = /\bMemberOf</.test(declaration.type.getText())
    ? checker.typeToString(type)
    : declaration.type.getText();
  return written
    .replace(/\/\*\*[^]*?\*\/|readonly /g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| | \| undefined(?=$|;| \})/g, '')
    .replace(/^Readonly<(.*)>$/, '$1')
    .replace(/^\((\(.*\) => .*)\)$/, '$1');
}

function signatureOf({ parameters, type }) {
  return `(${parameters.map(({ name }) => name.getText()).join(', ')}) => ${type.getText().replaceAll('readonly ', '')}`;
}

function linkTo({ title }, text) {
  return `[${text}](#${anchorOf(title)})`;
}
