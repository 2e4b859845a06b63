import { tabbedPage } from '../tabs.js';
import { named } from '../view/parts.js';
import { keysTab } from './keys.tab.js';
import { type OwnAccount, profileTab } from './profile.tab.js';
import { securityTab } from './security.tab.js';
import { sessionsTab } from './sessions.tab.js';

export const accountPage = tabbedPage(
  async (page) => {
    // The token has the names of its last refresh.
    const names = (await page.read<OwnAccount>('account')) ?? page.user;
    // It leads out to link a provider.
    return {
      title: page.t('Your account'),
      lead: named(names?.email ?? names?.username),
      leadsOut: page.site.settings.providers.length > 0,
    };
  },
  { profile: profileTab, security: securityTab, sessions: sessionsTab, keys: keysTab },
);
