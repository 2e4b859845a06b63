import type { OutputOf } from '../../../accounts/endpoints/endpoint.js';
import type { Content } from '../../../core/html.js';
import { changedValues, shownValues } from '../../../pages/changed-fields.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import type { View } from '../../../pages/page.js';
import { idIn, organizationLink } from '../../../pages/tabs.js';
import { dangerous } from '../../../pages/view/dangerous.js';
import { form } from '../../../pages/view/form.js';
import { allOf } from '../../../pages/view/list.js';
import { link, links, section } from '../../../pages/view/parts.js';
import { ORGANIZATIONS } from '../organizations.endpoints.js';
import { invitationSection, leave, memberSection, roleField } from './people.js';

/** Other features add tabs, or sections in the slot `organization`. A tab is shown to whoever may call the endpoint that it needs. */
export async function organizationView(page: PageRequest, roles: readonly string[]): Promise<View> {
  const { t } = page;
  const organization = await page.call(ORGANIZATIONS.organization, {}, idIn(page));
  const titles = new Map([['', t('Overview')]]);
  for (const { slot = '', title, needs } of page.parts)
    if (title !== undefined && (!needs || (await page.permits(needs, idIn(page))))) titles.set(slot, t(title));
  const current = titles.has(page.query('tab') ?? '') ? (page.query('tab') ?? '') : '';
  const all = [...titles].map(([tab, text]) => ({
    href: organizationLink(page, { tab }),
    text,
    isCurrent: tab === current,
  }));
  return {
    title: organization.name,
    lead: link(page.link('organizations'), t('All organizations')),
    isWide: true,
    body: [
      all.length > 1 && links(t('Sections'), all, 'tabs'),
      current === '' ? await overview(page, organization, roles) : await page.slot(current),
    ],
  };
}

/** The sections of other features get a field that chooses a role. */
async function overview(
  page: PageRequest,
  { name, slug, role = '' }: OutputOf<typeof ORGANIZATIONS.organization>,
  all: readonly string[],
): Promise<Content> {
  const { t } = page;
  const params = idIn(page);
  const may = (endpoint: keyof typeof ORGANIZATIONS): Promise<boolean> => page.permits(ORGANIZATIONS[endpoint], params);
  // This only spares a refusal. The endpoints decide.
  const grantable = all.slice(all.indexOf(role));
  const belowOwner = grantable.filter((each) => each !== all[0] || all.length === 1);
  const invitations = (await may('invitations'))
    ? await allOf((paging) => page.call(ORGANIZATIONS.invitations, paging, params))
    : undefined;
  const sent = invitations?.filter(({ invitedBy }) => invitedBy === page.user?.id).map(({ email }) => email) ?? [];
  const emails = sent.length > 5 ? `${sent.slice(0, 5).join(', ')} (+${sent.length - 5})` : sent.join(', ');
  const fields = [
    { name: 'name', label: t('Name'), value: name },
    { name: 'slug', label: t('Short name'), value: slug, isLiteral: true },
  ];
  return [
    await page.slot('warnings'),
    (await may('members')) && (await memberSection(page, (await may('updateMember')) ? grantable : [])),
    await invitationSection(page, invitations, grantable),
    await page.slot('organization', [roleField(page, belowOwner)]),
    section(
      t('Settings'),
      undefined,
      (await may('updateOrganization')) &&
        form(page, {
          intent: 'rename',
          hidden: shownValues(page, 'rename', { name, slug }),
          fields,
          submit: t('Save'),
        }),
      dangerous(page, {
        intent: 'leave',
        label: name,
        summary: t('Leave this organization'),
        loses: [
          t('You lose access to {name}, and need a new invitation to come back.', { name }),
          sent.length > 0 && t('Your invitations to {emails} are withdrawn.', { emails }),
        ],
        submit: t('Yes, leave'),
      }),
      (await may('removeOrganization')) && deletionOf(page, 'remove', name),
    ),
  ];
}

export function deletionOf(page: PageRequest, intent: string, name: string): Content {
  const { t } = page;
  return dangerous(page, {
    intent,
    label: name,
    summary: t('Delete this organization'),
    loses: [t('{name} goes for good, with its memberships, invitations and keys.', { name })],
    submit: t('Yes, delete it'),
  });
}

export const organizationForms: Record<string, FormHandler> = {
  async rename(page) {
    const changes = changedValues(page, page.sent('name', 'slug'));
    if (Object.keys(changes).length === 0) return page.tell(page.t('You have changed nothing.'));
    const { name } = await page.call(ORGANIZATIONS.updateOrganization, changes as { name?: string }, idIn(page));
    return page.tell(page.t('The changes to {name} are saved.', { name }));
  },
  leave,
  async remove(page) {
    await page.call(ORGANIZATIONS.removeOrganization, {}, idIn(page));
    return page.tell(
      page.t('{name} has been deleted.', { name: page.value('label') ?? '' }),
      page.link('organizations'),
    );
  },
};
