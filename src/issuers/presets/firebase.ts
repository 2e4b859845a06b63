import type { IssuerOptions } from '../issuer.options.js';
import { preset, type PresetOptions, verifiedEmail } from './preset.js';

export type FirebaseOptions = PresetOptions<{
  projectId: string | undefined;
  /** Accepts users who signed in anonymously, which anyone can. */
  allowAnonymous?: boolean;
}>;

/**
 * Accepts a Firebase project's ID tokens. Roles come from the custom claims `roles` and `role`.
 *
 * @example
 * firebase({ projectId: 'shop-1234' })
 */
export function firebase(given: FirebaseOptions): IssuerOptions {
  return preset('firebase', given, ['projectId', 'allowAnonymous'], (options) => {
    const projectId = options.required('projectId').text('projectId') ?? '';
    return {
      issuer: `https://securetoken.google.com/${projectId}`,
      audience: projectId,
      jwksUri: 'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com',
      require: options.boolean('allowAnonymous') ? {} : { 'firebase.sign_in_provider': needsAllowAnonymous },
      claims: { email: verifiedEmail },
    };
  });
}

function needsAllowAnonymous(provider: unknown): boolean {
  return provider !== 'anonymous';
}
