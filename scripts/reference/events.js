import { code, table } from './markdown.js';
import { commentOf, literalOf } from './types.js';

const GROUPS = [
  ['Accounts', 'ACCOUNT_ACTIONS', 'auth.'],
  ['Organizations', 'ORGANIZATION_ACTIONS', 'auth.'],
  ['What administrators do', 'ADMIN_ACTIONS', 'auth.admin.'],
];

export function events() {
  return GROUPS.map(([title, name, prefix]) => {
    const { elements } = literalOf('src/core/event-actions.ts', name);
    const rows = elements.map((each) => [code(prefix + each.text), commentOf(each).text]);
    return `## ${title}\n\n${table(['Action', 'Meaning'], rows)}`;
  }).join('\n\n');
}
