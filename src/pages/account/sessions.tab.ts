import type { Session } from '../../accounts/sessions/sessions.js';
import { sessionRows } from '../lists/sessions.js';
import { onItem, type Tab } from '../tabs.js';
import { itemButton } from '../view/form.js';
import { named, pagedRows, type Row, section } from '../view/parts.js';

interface Consent {
  clientId: string;
  name: string;
  scopes: string[];
}

export const sessionsTab: Tab = {
  title: ({ t }) => t('Sessions'),
  isOn: (page) => page.has('sessions'),
  async show(page) {
    const { t } = page;
    const sessions = await page.call<(Session & { current: boolean })[]>('sessions');
    const consents = await page.read<Consent[]>('consents');
    const toRow = ({ clientId, name, scopes }: Consent): Row => ({
      title: named(name),
      facts: [scopes.join(', ')],
      actions: itemButton(page, 'withdraw', clientId, t('Withdraw')),
    });
    return [
      section(
        t('Sessions'),
        t('Where you are signed in.'),
        sessionRows(page, sessions),
        itemButton(page, 'everywhere', undefined, t('Sign out everywhere')),
      ),
      consents &&
        section(
          t('Applications'),
          t('Those that you have given access.'),
          pagedRows(page, consents, 'consents', toRow, t('No application has access.')),
        ),
    ];
  },
  forms: {
    endSession: onItem('removeSession', 'id'),
    withdraw: onItem('removeConsent', 'clientId'),
    async everywhere(page) {
      await page.call('logout', { body: { everywhere: true } });
      return { location: page.link('login', { notice: 'signed-out' }) };
    },
  },
};
