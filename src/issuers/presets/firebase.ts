import type { IssuerOptions } from '../issuer.options.js';
import { preset, type PresetOptions, verifiedEmail } from './preset.js';

export type FirebaseOptions = PresetOptions<{
  projectId: string | undefined;
  /** Accepts users who signed in anonymously, which anyone can. */
  allowAnonymous?: boolean;
  /**
   * The Identity Platform tenant, or several, whose users are accepted. Default: those of the project and of any
   * tenant.
   */
  tenantId?: string | readonly string[] | undefined;
}>;

/**
 * Accepts a Firebase project's ID tokens. Roles come from the custom claims `roles` and `role`.
 *
 * @example
 * firebase({ projectId: 'shop-1234' })
 */
export function firebase(given: FirebaseOptions): IssuerOptions {
  return preset('firebase', given, ['projectId', 'allowAnonymous', 'tenantId'], (options) => {
    const projectId = options.required('projectId').text('projectId') ?? '';
    const tenants = options.neverUndefined('tenantId').list('tenantId');
    return {
      issuer: `https://securetoken.google.com/${projectId}`,
      audience: projectId,
      jwksUri: 'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com',
      require: {
        ...(!options.boolean('allowAnonymous') && { 'firebase.sign_in_provider': needsAllowAnonymous }),
        ...(tenants && { 'firebase.tenant': tenants }),
      },
      claims: { id: 'sub', email: verifiedEmail },
    };
  });
}

function needsAllowAnonymous(provider: unknown): boolean {
  return provider !== 'anonymous';
}
