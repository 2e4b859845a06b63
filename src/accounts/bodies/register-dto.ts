import type { Type } from '@nestjs/common';
import { getMetadataStorage, validate } from 'class-validator';
import { BootError } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import { pickFields } from './body-fields.js';
import { type FieldErrors, invalidField } from './field-errors.js';

const LARGEST_PROFILE = 16 * 1024;

/** Validates a register body against the application's class, and gives its extra fields. */
export type ProfileReader = (body: unknown, errors: FieldErrors) => Promise<Fields>;

export const CREDENTIAL_FIELDS: readonly string[] = ['username', 'email', 'password'];

export async function profileReader(dto: Type<object>): Promise<ProfileReader> {
  const declared = [
    ...new Set(
      getMetadataStorage()
        .getTargetValidationMetadatas(dto, '', true, false)
        .map((rule) => rule.propertyName),
    ),
  ];
  if (declared.length === 0) {
    throw new BootError([
      `accounts.registerDto: ${dto.name} has no class-validator decorator, so all its fields would be dropped. Add one to each.`,
    ]);
  }
  const { plainToInstance } = await import('class-transformer').catch(() => {
    throw new BootError([
      'accounts.registerDto: needs the package class-transformer. Run: npm install class-transformer',
    ]);
  });
  const extra = declared.filter((name) => !CREDENTIAL_FIELDS.includes(name));

  return async (body, errors) => {
    const fields = pickFields(body, [...CREDENTIAL_FIELDS, ...extra]);
    let instance: Fields;
    try {
      instance = plainToInstance(dto, fields) as Fields;
    } catch {
      // A @Transform such as value.trim() throws for a value of another type.
      throw invalidField('body', 'a field of the body has the wrong type');
    }
    errors.addAll(await validate(instance, { whitelist: true, forbidUnknownValues: false }));
    const profile = Object.fromEntries(
      extra.filter((name) => instance[name] !== undefined).map((name) => [name, instance[name]]),
    );
    if (Buffer.byteLength(JSON.stringify(profile)) > LARGEST_PROFILE)
      errors.add('body', 'the extra fields must take at most 16 KiB together');
    return profile;
  };
}
