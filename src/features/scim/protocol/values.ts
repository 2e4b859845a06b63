import { type Fields, asList, isList, isRecord, scalarText } from '../../../core/values.js';
import { type Attribute, type ResourceType, childOf } from './attributes.js';
import { ScimError } from './scim-error.js';

/** Checks a value against its attribute, and returns it as it is stored. Null, and an object with nothing in it, give undefined. */
export function readValue(attribute: Attribute, given: unknown): unknown {
  if (given === null || given === undefined) return undefined;
  if (!attribute.multiValued) return readOne(attribute, given);
  return asList(given).flatMap((each) => (each === null ? [] : [readOne(attribute, each) ?? []].flat()));
}

/** As `readValue`, for one of the values of an attribute that has several. */
export function readOne(attribute: Attribute, given: unknown): unknown {
  const { type, name } = attribute;
  if (type === 'any') return given;
  if (type === 'complex') return readComplex(attribute, given);
  if (type !== 'boolean' && typeof given === 'string') return given;
  const flag = type === 'boolean' ? flagOf(given) : undefined;
  if (flag !== undefined) return flag;
  throw new ScimError('invalidValue', `${name} must be ${type === 'boolean' ? 'true or false' : 'a string'}.`);
}

/** Entra sends `"False"`. */
export function flagOf(given: unknown): boolean | undefined {
  if (typeof given === 'boolean') return given;
  return typeof given === 'string' && /^(true|false)$/i.test(given) ? given.toLowerCase() === 'true' : undefined;
}

/** What a client may say of a whole resource. What is read-only or unknown is passed over, and so is a password. */
export function readResource(type: ResourceType, given: unknown): Fields {
  if (!isRecord(given)) throw new ScimError('invalidSyntax', 'The body must be a JSON object.');
  const resource = readComplex(type, given) ?? {};
  for (const { name } of type.own.filter(({ required }) => required))
    if (!scalarText(resource[name])?.trim()) throw new ScimError('invalidValue', `${name} is required.`);
  return resource;
}

/** Entra gives a manager as an id alone, or as a list of one. */
export function complexOf(attribute: Attribute, given: unknown): Fields {
  const [value] = isList(given) && given.length === 1 ? given : [given];
  if (isRecord(value)) return value;
  if (typeof value === 'string' && childOf(attribute, 'value')) return { value };
  throw new ScimError('invalidValue', `${attribute.name} must be an object.`);
}

function readComplex(attribute: Attribute, given: unknown): Fields | undefined {
  const entries = Object.entries(complexOf(attribute, given)).flatMap(([name, each]): [string, unknown][] => {
    const child = childOf(attribute, name);
    const value = child && child.mutability !== 'readOnly' ? readValue(child, each) : undefined;
    return child && value !== undefined ? [[child.name, value]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
