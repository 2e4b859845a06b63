import type { ValidationError } from 'class-validator';
import { AuthError } from '../../core/auth-error.js';

/** What is wrong with a body, field by field. */
export class FieldErrors {
  private readonly fields = new Map<string, string[]>();

  add(field: string, message: string): void {
    this.fields.set(field, [...new Set([...(this.fields.get(field) ?? []), message])]);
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
