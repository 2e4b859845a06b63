import type { ValidationError } from 'class-validator';
import { AuthError } from '../../core/auth-error.js';

/** What is wrong with a body, field by field. */
export class FieldErrors {
  private readonly fields = new Map<string, string[]>();

  add(field: string, message: string): void {
    this.fields.set(field, [...new Set([...(this.fields.get(field) ?? []), message])]);
  }

  /** For the arguments of a call, where a misspelt field must not be dropped. */
  addUnknown(given: object, known: readonly string[]): void {
    for (const name of Object.keys(given).filter((each) => !known.includes(each)))
      this.add(name, `${name} is not one of ${known.join(', ')}`);
  }

  /** Takes over what `other` says about these fields and their parts. */
  addFrom(other: FieldErrors, fields: readonly string[]): void {
    for (const [field, messages] of other.fields)
      if (fields.includes(field.split('.')[0] ?? '')) for (const message of messages) this.add(field, message);
  }

  addAll(errors: readonly ValidationError[], parent = ''): void {
    for (const { property, constraints = {}, children = [] } of errors) {
      const field = `${parent}${property}`;
      for (const message of Object.values(constraints)) this.add(field, message);
      this.addAll(children, `${field}.`);
    }
  }

  throwIfAny(): void {
    if (this.fields.size === 0) return;
    const messages = new Set([...this.fields.values()].flat());
    throw new AuthError('validation_failed', {
      message: `${[...messages].join('; ')}.`,
      fields: Object.fromEntries(this.fields),
    });
  }
}

export function invalidField(field: string, message: string, status?: number): AuthError {
  return new AuthError('validation_failed', { message: `${message}.`, fields: { [field]: [message] }, status });
}
