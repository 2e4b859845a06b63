import type { Type } from '@nestjs/common';
import { getMetadataStorage, validate } from 'class-validator';
import { loadOptional } from '../../core/optional-package.js';
import { BootError } from '../../core/problems.js';
import { isRecord, type Fields } from '../../core/values.js';
import type { UserFields } from '../users/user-fields.js';
import { pickFields } from './body-fields.js';
import { invalidField, type FieldErrors } from './field-errors.js';
import { parseBySchema, schemaOf, type StandardSchema } from './standard-schema.js';

export const LARGEST_PROFILE = 16 * 1024;

/** Validates a register body against the application's class or schema, and gives its extra fields. */
export type ProfileReader = (body: unknown, errors: FieldErrors) => Promise<Fields>;

export interface RegisterDto {
  readonly type: Type<object> | StandardSchema;
  readonly groups?: readonly string[] | undefined;
  /** Where it is named, for a boot error. */
  readonly place: string;
}

type Parser = (body: unknown, errors: FieldErrors) => Promise<Fields>;

export async function profileReader(dto: RegisterDto, names: UserFields): Promise<ProfileReader> {
  const passwords = [names.password ?? 'password', 'password'];
  const credentials = [names.username, names.email, ...passwords];
  const schema = schemaOf(dto.type);
  if (schema && dto.groups)
    throw new BootError([`${dto.place}: validationGroups is for class-validator, and this is a schema. Remove it.`]);
  const parse: Parser = schema
    ? (body, errors) => parseBySchema(schema, body, errors)
    : await classParser(dto.type as Type<object>, dto, credentials);

  return async (body, errors) => {
    const parsed = await parse(body, errors);
    const sent = isRecord(body) ? body : {};
    // A field such as confirmPassword would put the password into the store, and into responses.
    const isSecret = (name: string): boolean => name in sent && passwords.some((each) => sent[each] === sent[name]);
    const profile = Object.fromEntries(
      Object.entries(parsed).filter(
        ([name, value]) => value !== undefined && !credentials.includes(name) && !isSecret(name),
      ),
    );
    if (Buffer.byteLength(JSON.stringify(profile)) > LARGEST_PROFILE)
      errors.add('body', 'the extra fields must take at most 16 KiB together');
    return profile;
  };
}

/** The properties of a class that have a rule in these groups. */
export function declaredFields(dto: Type<object>, groups?: readonly string[]): string[] {
  const rules = getMetadataStorage().getTargetValidationMetadatas(dto, '', !groups, false, groups?.slice());
  return [...new Set(rules.map((rule) => rule.propertyName))];
}

export async function classParser(
  dto: Type<object>,
  { groups, place }: RegisterDto,
  credentials: readonly string[],
): Promise<Parser> {
  const declared = declaredFields(dto, groups);
  if (declared.length === 0) {
    const scope = groups ? ` in the groups ${groups.join(', ')}` : '';
    throw new BootError([
      `${place}: ${dto.name} has no class-validator decorator${scope}, so all its fields would be dropped. Add one to each.`,
    ]);
  }
  const { plainToInstance } = await loadOptional(place, 'class-transformer', () => import('class-transformer'));

  const extra = declared.filter((name) => !credentials.includes(name));

  return async (body, errors) => {
    const fields = pickFields(body, [...credentials, ...extra]);
    let instance: Fields;
    try {
      instance = plainToInstance(dto, fields) as Fields;
    } catch {
      // A @Transform such as value.trim() throws for a value of another type.
      throw invalidField('body', 'a field of the body has the wrong type');
    }
    errors.addAll(await validate(instance, { whitelist: true, forbidUnknownValues: false, groups: groups?.slice() }));
    return Object.fromEntries(extra.map((name) => [name, instance[name]]));
  };
}
