import type { Feature } from '../../accounts/feature.js';
import { isCustomStore } from '../../stores/custom-store.js';

export interface SelfServiceOptions {
  /** Mounts `GET /auth/account/export`, where users download all that is kept about them. */
  export?: boolean;
  /** Whether deleting one's account also takes one's names and addresses out of invitations, jobs and the audit trail. */
  erase?: boolean;
}

interface SelfServiceTypes {
  accounts: {
    /** Mounts the endpoints with which users see, change and delete their own account. */
    selfService?: boolean | SelfServiceOptions;
  };
  /** `identities` stands for both the list and the removal. */
  endpoints: 'account' | 'updateAccount' | 'removeAccount' | 'changeEmail' | 'setPassword' | 'identities';
}

/** Users see, change and delete their own account. */
export const selfService: Feature<SelfServiceTypes> = {
  id: 'self-service',
  options: { accounts: ['selfService'] },
  texts: () => import('./texts.js'),
  async configure({ accounts, root }) {
    const options = accounts?.optIn<SelfServiceOptions>('selfService', ['export', 'erase']);
    if (!accounts || !options) return undefined;
    const erases = options.boolean('erase') ?? false;
    if (erases && isCustomStore(root.raw('store')))
      options.problemWith('erase', 'cannot search a store of your own. Use SQLite, PostgreSQL or MySQL.');
    const { ALL, startSelfService } = await import('./start-self-service.js');
    const { ACCOUNT_EXPORT } = await import('./self-service.endpoints.js');
    return {
      endpoints: { ...ALL, ...(options.boolean('export') && ACCOUNT_EXPORT) },
      pages: () => import('./self-service.pages.js'),
      needs: [{ option: 'accounts.selfService', part: 'management' }],
      check(endpoints) {
        if (endpoints.changeEmail && !endpoints.verifyEmail)
          accounts.problemWith(
            'selfService',
            'changes an email at the endpoint verifyEmail, which is off. Turn it on, or changeEmail off.',
          );
      },
      start: (core) => startSelfService(core, erases),
    };
  },
};
