import type { Type } from '@nestjs/common';
import { AuthError } from '../../core/auth-error.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { hasMethods } from '../../core/values.js';
import { getterOf } from '../../nest/provider-finder.js';
import { type CredentialVerifier, SETUP, type VerifierSetup } from '../credentials/verifier.js';
import type { Feature } from '../feature.js';

export interface ExternalCredentialsOptions {
  /** Checks the passwords of names that have none here: `ldap(…)`, an object, or the class of a provider. */
  credentials?: CredentialVerifier | Type<CredentialVerifier> | undefined;
}

const PLACE = 'accounts.credentials';

/** Passwords that another system checks. */
export const externalCredentials: Feature<ExternalCredentialsOptions> = {
  options: ['credentials'],
  configure({ accounts }) {
    const given = accounts?.neverUndefined('credentials').read('credentials', toVerifier);
    if (!accounts || !given) return undefined;
    const { problems } = accounts;
    const load = (given as { [SETUP]?: VerifierSetup })[SETUP]?.read(PLACE, problems);
    return {
      providers: [given],
      needs: [{ option: PLACE, part: 'management' }],
      check({ register }) {
        if (register && !register.rule && !register.stated)
          problems.warn(
            'accounts.endpoints.register',
            `lets anyone take a name that ${PLACE} knows, and so keep its owner out. Set it to false, or to true to keep this.`,
          );
      },
      async start(services) {
        const {
          users,
          changes,
          exclusive,
          creation,
          editor,
          links,
          signInMethods,
          providers,
          roles,
          externalPasswords,
        } = services;
        const { ExternalAccounts } = await import('./external-accounts.js');
        const { withHash } = await import('../users/user-source.js');
        const { VerifierCheck } = await import('./verifier-check.js');
        const accounts = new ExternalAccounts(
          users,
          changes,
          exclusive,
          creation,
          editor,
          links,
          signInMethods,
          services.endings,
        );
        const verifier = getterOf((await load?.(roles.defaults)) ?? given, providers);
        externalPasswords.check = new VerifierCheck(verifier, accounts);
        // The directory does not say who has left, so the state holds for all of its accounts.
        services.states.tests.leftDirectory = async (user) =>
          (await externalPasswords.manages((await withHash(user, users)) ?? user))
            ? new AuthError('sign_in_refused', {
                detail: `${PLACE} decides who signs in to the account ${quote(user.id)}`,
              })
            : undefined;
        signInMethods.push({ namesOf: async (user) => ((await accounts.linkOf(user)) ? [PLACE] : []) });
        return {
          inspect(found) {
            if (typeof given === 'function') found.attempt(PLACE, () => providers.find(given as Type, ['verify']));
            return [];
          },
        };
      },
    };
  },
};

function toVerifier(value: unknown): object {
  if (typeof value === 'function' || hasMethods(value, 'verify')) return value as object;
  throw new InvalidValue(
    'must be ldap(…), an object with verify({ login, password }), or the class of a provider that has it.',
  );
}
