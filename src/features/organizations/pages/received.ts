import type { Content } from '../../../core/html.js';
import { joinedNotice } from '../../../pages/notices.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import { onItem } from '../../../pages/tabs.js';
import { form } from '../../../pages/view/form.js';
import { allOf, list } from '../../../pages/view/list.js';
import { badge, named, type Row, rows, section } from '../../../pages/view/parts.js';
import { ORGANIZATIONS, OWN_INVITATIONS } from '../organizations.endpoints.js';

/** The invitations to the visitor's own address, if they have any. */
export async function receivedSection(page: PageRequest): Promise<Content> {
  const { t, texts } = page;
  const items = await allOf(
    async (paging) => (await page.read(OWN_INVITATIONS.ownInvitations, paging)) ?? { items: [] },
  );
  const toRow = ({ id, organization: { name }, role, expiresAt }: (typeof items)[number]): Row => ({
    title: [named(name), badge(texts.label(role))],
    facts: [[t('Expires'), ' ', texts.time(expiresAt)]],
    actions: [
      form(page, {
        intent: 'acceptOwn',
        hidden: { item: id, label: name },
        submit: t('Accept the invitation'),
        isInline: true,
      }),
      form(page, {
        intent: 'decline',
        hidden: { item: id, label: name },
        submit: t('Decline'),
        tone: 'plain',
        isInline: true,
      }),
    ],
  });
  const all = list(page, {
    name: 'received',
    items,
    textOf: ({ organization }) => organization.name,
    show: (shown) => rows(shown.map(toRow)),
  });
  return items.length > 0 && section(t('Invitations'), undefined, all);
}

export const receivedForms: Record<string, FormHandler> = {
  async acceptOwn(page) {
    const { organizationId: id, role } = await page.call(ORGANIZATIONS.acceptInvitation, { id: page.value('item') });
    return page.tell(joinedNotice(page, page.value('label') ?? '', role), page.link('organizations', { id }));
  },
  decline: onItem(OWN_INVITATIONS.declineInvitation, 'id', (t, name) =>
    t('You have declined the invitation of {name}.', { name }),
  ),
};
