import type { Type } from '@nestjs/common';
import { getMetadataStorage } from 'class-validator';
import { declaredFields } from '../accounts/bodies/register-dto.js';
import { schemaOf } from '../accounts/bodies/standard-schema.js';
import type { AccountsSettings } from '../accounts/shared.options.js';
import { type Fields, isList } from '../core/values.js';

/** A field of `registerDto`, as far as its declaration shows what to ask for. */
export interface ProfileField {
  readonly name: string;
  readonly type: 'text' | 'number' | 'checkbox' | 'password' | 'select';
  readonly choices?: readonly string[] | undefined;
  readonly isOptional: boolean;
}

/** Those that a form can ask for. Lists and nested objects are left out. */
export function profileFieldsOf(dto: AccountsSettings['registerDto']): ProfileField[] {
  const schema = dto && (schemaOf(dto) as { shape?: Fields; entries?: Fields } | undefined);
  const described = schema
    ? Object.entries(schema.shape ?? schema.entries ?? {}).map(([name, field]) => ({ name, ...describeSchema(field) }))
    : dto
      ? describeClass(dto as Type<object>)
      : [];
  return described
    .filter(
      ({ name, kind }) =>
        !['username', 'email', 'password'].includes(name) && !['array', 'object', 'record'].includes(kind),
    )
    .map(({ name, kind, choices, isOptional }) => ({
      name,
      choices,
      isOptional,
      type: choices
        ? 'select'
        : /password/i.test(name)
          ? 'password'
          : kind === 'boolean'
            ? 'checkbox'
            : kind === 'number'
              ? 'number'
              : 'text',
    }));
}

interface Description {
  readonly kind: string;
  readonly choices: string[] | undefined;
  readonly isOptional: boolean;
}

// zod and Valibot both name a schema's kind `type`, and keep what `optional` wraps beside it.
function describeSchema(schema: unknown): Description {
  const {
    type = '',
    options,
    value,
    wrapped,
    def,
  } = schema as { type?: string; options?: unknown; value?: unknown; wrapped?: unknown; def?: { innerType?: unknown } };
  const inner = wrapped ?? def?.innerType;
  if (inner) return { ...describeSchema(inner), isOptional: true };
  return { kind: type === 'literal' ? typeof value : type, choices: choicesIn(options), isOptional: false };
}

function describeClass(type: Type<object>): (Description & { name: string })[] {
  const all = getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
  return declaredFields(type).map((name) => {
    const rules = all.filter(({ propertyName }) => propertyName === name);
    const declared = (
      Reflect.getMetadata('design:type', type.prototype as object, name) as Type | undefined
    )?.name.toLowerCase();
    const has = (...names: string[]): boolean => rules.some((rule) => names.includes(rule.name ?? ''));
    const listed: unknown = rules.find((rule) => rule.name === 'isIn' || rule.name === 'isEnum')?.constraints[0];
    return {
      name,
      // A union, or a field with an initial value, is declared as Object.
      kind: has('isBoolean')
        ? 'boolean'
        : has('isInt', 'isNumber')
          ? 'number'
          : declared === 'object' && !has('isObject')
            ? 'string'
            : (declared ?? 'string'),
      choices: choicesIn(listed && Object.values(listed)),
      isOptional: rules.some((rule) => rule.type === 'conditionalValidation'),
    };
  });
}

function choicesIn(values: unknown): string[] | undefined {
  return isList(values) && values.every((each) => typeof each === 'string') ? values : undefined;
}

/** A form sends only text, and nothing for a box that is not ticked. A blank field becomes `blank`. */
export function profileIn(body: Fields, fields: readonly ProfileField[], blank: null | undefined): Fields {
  const values = fields.map(({ name, type }): [string, unknown] => {
    const sent = body[name] ?? '';
    if (type === 'checkbox') return [name, sent !== ''];
    return [name, sent === '' ? blank : type === 'number' && Number.isFinite(Number(sent)) ? Number(sent) : sent];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}
