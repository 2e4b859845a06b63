import type { Feature } from '../../accounts/feature.js';
import { toMailedPage } from '../../accounts/mail/mail.options.js';

export interface EmailCodeOptions {
  /** Makes an account for an address that has none. Default: `false`. */
  register?: boolean;
  /**
   * Your page for the link, which posts its token to `email/login`. `{token}` in it is replaced; without that,
   * `?token=` is added.
   */
  url?: string | undefined;
}

interface EmailCodeTypes {
  accounts: {
    /** Lets users sign in with a code or a link that is mailed to them. Needs `mailer`. */
    emailCode?: boolean | EmailCodeOptions;
  };
  endpoints: 'emailCode' | 'emailLogin';
}

/** Sign-in by mail. */
export const emailCode: Feature<EmailCodeTypes> = {
  id: 'email-code',
  // Where a user proves again who they are, the others would take its `code` for theirs.
  after: ['providers', 'exchange', 'mfa', 'passkeys'],
  options: { accounts: ['emailCode'] },
  texts: () => import('./texts.js'),
  async configure({ accounts }) {
    const options = accounts?.optIn<EmailCodeOptions>('emailCode', ['register', 'url']);
    if (!accounts || !options) return undefined;
    if (!accounts.has('mailer')) options.problem('needs accounts.mailer. Set it.');
    const register = options.boolean('register') ?? false;
    const page = options.neverUndefined('url').read('url', toMailedPage);
    return {
      endpoints: (await import('./email-code.endpoints.js')).EMAIL_CODE,
      pages: () => import('./email-code.pages.js'),
      signsUp: register,
      start: async (core) => (await import('./start-email-code.js')).startEmailCode(core, register, page),
    };
  },
};
