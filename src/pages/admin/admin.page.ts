import { tabbedPage } from '../tabs.js';
import { accessTab } from './access.tab.js';
import { auditTab } from './audit.tab.js';
import { usersTab } from './users.tab.js';

export const adminPage = tabbedPage(({ t }) => ({ title: t('Administration') }), {
  users: usersTab,
  audit: auditTab,
  access: accessTab,
});
