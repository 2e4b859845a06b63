import { HttpException } from '@nestjs/common';
import { AuthError, type AuthErrorBody } from '../../../core/auth-error.js';

/** RFC 7644 §3.12 */
export type ScimType =
  | 'invalidFilter'
  | 'tooMany'
  | 'uniqueness'
  | 'mutability'
  | 'invalidSyntax'
  | 'invalidPath'
  | 'noTarget'
  | 'invalidValue';

/** A refusal that SCIM has a word for. */
export class ScimError extends AuthError {
  constructor(
    readonly scimType: ScimType,
    message: string,
  ) {
    super('validation_failed', { message, status: scimType === 'uniqueness' ? 409 : 400 });
  }
}

export interface ErrorBody {
  readonly schemas: readonly string[];
  readonly status: string;
  readonly scimType?: ScimType | undefined;
  readonly detail: string;
}

/** Any refusal in SCIM's form, also that of a hook. */
export function errorBodyOf(error: unknown): ErrorBody {
  const schemas = ['urn:ietf:params:scim:api:messages:2.0:Error'];
  if (!(error instanceof HttpException)) return { schemas, status: '500', detail: 'Something went wrong on our side.' };
  const { fields = {} } = (error instanceof AuthError ? error.getResponse() : {}) as Partial<AuthErrorBody>;
  const faults = Object.values(fields).flat();
  const status = error.getStatus();
  const scimType = error instanceof ScimError ? error.scimType : status === 400 ? 'invalidValue' : undefined;
  return {
    schemas,
    status: String(status),
    scimType,
    detail: faults.length > 0 ? `${faults.join('. ')}.` : error.message,
  };
}
