import { type Content, html } from '../../../core/html.js';
import type { PagePart } from '../../../pages/page-request.js';
import { cursorPager, endOfDay, filters } from '../../../pages/view/list.js';
import { badge, link, named, rows, table } from '../../../pages/view/parts.js';
import { ADMIN } from '../admin.endpoints.js';
import type { EventKind } from '../event-kinds.js';
import { causeOfEvent, changesOf, doerOf, eventSentence, isPause, type TrailEvent } from './event-sentences.js';

const SIZE = 25;

// An administrator's change has an event of its own kind beside these, which says more.
const REPEATS = /^auth\.admin\.(create|update|remove|unlock|mfa_reset|api_key_remove)$/;

export const auditTab: PagePart = {
  page: 'admin',
  slot: 'audit',
  title: 'Audit trail',
  position: 200,
  needs: ADMIN.adminAudit,
  async show(page) {
    const { t, texts } = page;
    const query = Object.fromEntries(
      ['user', 'actor', 'kind', 'from', 'userId', 'action', 'cursor'].map((name) => [name, page.query(name)]),
    );
    const found = await page.call(ADMIN.adminAudit, { ...query, to: endOfDay(page.query('to')), limit: SIZE });
    const items = found.items.filter((event) => query.action !== undefined || !isRepeat(event, found.items));
    const person = (id: string | undefined, name: string | undefined): Content =>
      id && link(page.link('admin', { tab: 'audit', user: name ?? id }), named(name ?? id));
    const cells = items.map((event) => [
      [
        eventSentence(page, event),
        event.outcome !== 'success' && !isPause(event) && [' ', badge(causeOfEvent(page, event), 'bad')],
        changesOf(page, event),
      ],
      person(event.userId, event.userName),
      person(event.actorId, event.actorName) ?? doerOf(page, event),
      [
        texts.time(event.time),
        event.address &&
          html`
            <p class="hint">${t('Address')} ${event.address}</p>
          `,
      ],
    ]);
    const kinds: Record<EventKind, string> = {
      'sign-in': t('Signing in'),
      account: t('Account'),
      roles: t('Roles'),
      credentials: t('Security'),
      organizations: t('Organizations'),
      impersonation: t('Acting as a user'),
    };
    return [
      filters(page, [
        { name: 'kind', label: t('Kind'), type: 'select', choices: [['', t('All')], ...Object.entries(kinds)] },
        { name: 'user', label: t('Person'), type: 'search' },
        { name: 'actor', label: t('Done by'), type: 'search' },
        { name: 'from', label: t('From (UTC)'), type: 'date' },
        { name: 'to', label: t('To (UTC)'), type: 'date' },
      ]),
      cells.length > 0
        ? table(t('Audit trail'), [t('What happened'), t('Person'), t('Done by'), t('Time')], cells)
        : rows([], t('Nothing was found.')),
      cursorPager(page, { ...found, items }),
    ];
  },
};

/** The events of one change are made within moments. An earlier release named no actor in the other one, so both are shown. */
function isRepeat({ action, outcome, userId, actorId, time }: TrailEvent, all: readonly TrailEvent[]): boolean {
  const isOther = (other: TrailEvent): boolean =>
    !other.action.startsWith('auth.admin.') &&
    other.userId === userId &&
    other.actorId === actorId &&
    Math.abs(Date.parse(other.time) - Date.parse(time)) < 5_000;
  return REPEATS.test(action) && outcome === 'success' && all.some(isOther);
}
