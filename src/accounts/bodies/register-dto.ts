import type { Type } from '@nestjs/common';
import { getMetadataStorage, validate } from 'class-validator';
import { loadOptional } from '../../core/optional-package.js';
import { BootError } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import type { UserFields } from '../users/read-user.js';
import { pickFields } from './body-fields.js';
import { type FieldErrors, invalidField } from './field-errors.js';

const LARGEST_PROFILE = 16 * 1024;

/** Validates a register body against the application's class, and gives its extra fields. */
export type ProfileReader = (body: unknown, errors: FieldErrors) => Promise<Fields>;

export interface RegisterDto {
  readonly type: Type<object>;
  readonly groups?: readonly string[] | undefined;
  /** Where it is named, for a boot error. */
  readonly place: string;
}

export async function profileReader(
  { type: dto, groups, place }: RegisterDto,
  names: UserFields,
): Promise<ProfileReader> {
  const rules = getMetadataStorage().getTargetValidationMetadatas(dto, '', !groups, false, groups?.slice());
  const declared = [...new Set(rules.map((rule) => rule.propertyName))];
  if (declared.length === 0) {
    const scope = groups ? ` in the groups ${groups.join(', ')}` : '';
    throw new BootError([
      `${place}: ${dto.name} has no class-validator decorator${scope}, so all its fields would be dropped. Add one to each.`,
    ]);
  }
  const { plainToInstance } = await loadOptional(place, 'class-transformer', () => import('class-transformer'));
  const credentials = [names.username, names.email, names.password ?? 'password', 'password'];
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
    // A field such as confirmPassword would put the password into the store, and into responses.
    const secrets = credentials.slice(2).map((name) => fields[name]);
    const kept = extra.filter(
      (name) => instance[name] !== undefined && !(name in fields && secrets.includes(fields[name])),
    );
    const profile = Object.fromEntries(kept.map((name) => [name, instance[name]]));
    if (Buffer.byteLength(JSON.stringify(profile)) > LARGEST_PROFILE)
      errors.add('body', 'the extra fields must take at most 16 KiB together');
    return profile;
  };
}
