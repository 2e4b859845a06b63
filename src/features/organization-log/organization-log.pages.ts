import { html } from '../../core/html.js';
import { organizationSentence } from '../../pages/organization-events.js';
import type { FeaturePages, PagePart } from '../../pages/page-request.js';
import { idIn } from '../../pages/tabs.js';
import { cursorPager, endOfDay, filters } from '../../pages/view/list.js';
import { aside, badge, link, named, rows, table } from '../../pages/view/parts.js';
import { ORGANIZATION_LOG } from './organization-log.endpoints.js';

const SIZE = 25;

const logTab: PagePart = {
  page: 'organizations',
  slot: 'audit',
  title: 'Audit trail',
  position: 900,
  needs: ORGANIZATION_LOG.organizationAudit,
  async show(page) {
    const { t, texts } = page;
    const filter = { from: page.query('from'), to: endOfDay(page.query('to')) };
    const found = await page.call(
      ORGANIZATION_LOG.organizationAudit,
      { ...filter, format: 'json', cursor: page.query('cursor'), limit: SIZE },
      idIn(page),
    );
    const cells = found.items.map((event) => {
      const { action, outcome, userId, userName, actorId, actorName, address } = event;
      // An event about a member that has neither an actor nor an address is the application's doing.
      const doer = actorId === undefined ? address && (userName ?? userId) : (actorName ?? actorId);
      return [
        [
          named(texts.find(action) ?? organizationSentence(page, event) ?? action),
          outcome !== 'success' && [' ', badge(t('Refused'), 'bad')],
        ],
        doer ? named(doer) : t('The application'),
        [
          texts.time(event.time),
          address &&
            html`
              <p class="hint">${address}</p>
            `,
        ],
      ];
    });
    const file = page.site.addresses
      .endpoint('organizationAudit', { ...filter, format: 'csv' })
      .replace(':id', encodeURIComponent(idIn(page).id));
    return [
      filters(page, [
        { name: 'from', label: t('From (UTC)'), type: 'date' },
        { name: 'to', label: t('To (UTC)'), type: 'date' },
      ]),
      cells.length > 0
        ? table(t('Audit trail'), [t('What happened'), t('Done by'), t('Time')], cells)
        : rows([], t('Nothing was found.')),
      cursorPager(page, found),
      cells.length > 0 && aside(link(file, t('Download as CSV'))),
    ];
  },
};

export const PAGES: FeaturePages = { parts: [logTab] };
