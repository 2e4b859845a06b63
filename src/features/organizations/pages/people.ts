import { signedIn } from '../../../accounts/endpoints/callers.js';
import type { OutputOf } from '../../../accounts/endpoints/endpoint.js';
import { isSameAddress } from '../../../accounts/users/login-name.js';
import type { Content } from '../../../core/html.js';
import { originOf } from '../../../identity/origin.js';
import { refuse } from '../../../pages/form-problem.js';
import { memberName } from '../../../pages/members.js';
import { tellOfMail } from '../../../pages/notices.js';
import { withQuery } from '../../../pages/page-addresses.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import type { Answer } from '../../../pages/page.js';
import { idIn, onItem, wasRemoved } from '../../../pages/tabs.js';
import { dangerous } from '../../../pages/view/dangerous.js';
import type { Field } from '../../../pages/view/field.js';
import { emailField } from '../../../pages/view/fields.js';
import { form } from '../../../pages/view/form.js';
import { allOf, list } from '../../../pages/view/list.js';
import { badge, buttonLink, copyable, disclosure, named, type Row, rows, section } from '../../../pages/view/parts.js';
import { ORGANIZATIONS } from '../organizations.endpoints.js';

type Member = OutputOf<typeof ORGANIZATIONS.updateMember>;
type OpenInvitation = OutputOf<typeof ORGANIZATIONS.invite>;

const membersOf = (page: PageRequest): Promise<Member[]> =>
  allOf(async (paging) => (await page.read(ORGANIZATIONS.members, paging, idIn(page))) ?? { items: [] });

export async function leave(page: PageRequest): Promise<Answer> {
  const { name } = await page.call(ORGANIZATIONS.organization, {}, idIn(page));
  await page.call(ORGANIZATIONS.removeMember, {}, { ...idIn(page), userId: signedIn(page.request).principal.id });
  return page.tell(page.t('You have left {name}.', { name }), page.link('organizations'));
}

/** The forms of an organization's members and invitations. */
export const peopleForms: Record<string, FormHandler> = {
  async setRole(page) {
    const member = await page.call(ORGANIZATIONS.updateMember, page.sent('role'), {
      ...idIn(page),
      userId: page.value('item') ?? '',
    });
    return page.tell(
      page.t('{name} now has the role {role}.', { name: memberName(member), role: page.texts.label(member.role) }),
    );
  },
  removeMember: (page) =>
    page.value('item') === page.user?.id ? leave(page) : onItem(ORGANIZATIONS.removeMember, 'userId', wasRemoved)(page),
  async invite(page) {
    const { t } = page;
    const member = (await membersOf(page)).find(({ email }) => isSameAddress(page.value('email')?.trim(), email));
    if (member)
      throw refuse(
        t('{name} is a member already. To give another role, change it in the list.', { name: memberName(member) }),
      );
    const { result, firstTry } = await page.mailing(() =>
      page.call(ORGANIZATIONS.invite, page.sent('email', 'role'), idIn(page)),
    );
    const { token, email } = result;
    if (token === undefined)
      return tellOfMail(page, firstTry, email, t('The invitation has been sent to {email}.', { email }));
    // There is no mailer. The link is only shown to its maker, so the request's host will do.
    const address =
      (page.site.addresses.forMail('invitation') ?? originOf(page.request) + page.link('invitation')) +
      withQuery('', { token });
    return {
      title: t('Pass this link on'),
      lead: [named(email), ' · ', t('Copy it now. It is not shown again.')],
      body: [copyable(page, address), buttonLink(page.here(), t('Done'))],
    };
  },
  withdraw: onItem(ORGANIZATIONS.removeInvitation, 'invitationId', (t, name) =>
    t('The invitation to {name} has been withdrawn.', { name }),
  ),
};

export function roleField({ t, texts }: PageRequest, roles: readonly string[], value = roles.at(-1)): Field {
  return {
    name: 'role',
    label: t('Role'),
    type: 'select',
    value,
    choices: roles.map((role) => [role, texts.label(role)]),
  };
}

export function removalOf(page: PageRequest, member: Member): Content {
  const [{ t }, name] = [page, memberName(member)];
  return dangerous(page, {
    intent: 'removeMember',
    item: member.userId,
    label: name,
    summary: t('Remove'),
    loses: [
      t('{name} loses access to this organization. The invitations that they have sent are withdrawn.', { name }),
    ],
    submit: t('Yes, remove'),
  });
}

export async function memberSection(page: PageRequest, grantable: readonly string[]): Promise<Content> {
  const { t, texts } = page;
  const toRow = (member: Member): Row => {
    const { userId, role, username, email } = member;
    const name = memberName(member);
    const isOwn = userId === page.user?.id;
    return {
      title: [named(name), badge(texts.label(role)), isOwn && badge(t('You'), 'good')],
      facts: [username && email && named(email)],
      actions: grantable.includes(role) && [
        disclosure(page, t('Change'), {
          intent: 'setRole',
          hidden: { item: userId },
          fields: [roleField(page, grantable, role)],
          submit: t('Save'),
          isInline: true,
        }),
        !isOwn && removalOf(page, member),
      ],
    };
  };
  const all = list(page, {
    name: 'members',
    items: await membersOf(page),
    textOf: (member) => `${memberName(member)} ${member.email ?? ''} ${texts.label(member.role)}`,
    timeOf: ({ joinedAt }) => joinedAt,
    show: (shown) => rows(shown.map(toRow)),
  });
  return section(t('Members'), undefined, all);
}

/** `invitations` is undefined for a member who may not see them, and who may still be allowed to invite. */
export async function invitationSection(
  page: PageRequest,
  invitations: readonly OpenInvitation[] | undefined,
  grantable: readonly string[],
): Promise<Content> {
  const mayInvite = await page.permits(ORGANIZATIONS.invite, idIn(page));
  if (!invitations && !mayInvite) return undefined;
  const { t, texts } = page;
  const toRow = ({ id, email, role, expiresAt }: OpenInvitation): Row => ({
    title: [named(email), badge(texts.label(role))],
    facts: [[t('Expires'), ' ', texts.time(expiresAt)]],
    actions: dangerous(page, {
      intent: 'withdraw',
      item: id,
      label: email,
      summary: t('Withdraw'),
      loses: [t('The link that {email} has got stops working.', { email })],
      submit: t('Yes, withdraw'),
    }),
  });
  const fields = [emailField(page, { autocomplete: 'off' }), roleField(page, grantable)];
  return section(
    t('Invitations'),
    t('Each works once, for its address.'),
    list(page, {
      name: 'invitations',
      items: invitations ?? [],
      textOf: ({ email }) => email,
      timeOf: ({ expiresAt }) => expiresAt,
      show: (shown) => rows(shown.map(toRow)),
    }),
    mayInvite && form(page, { intent: 'invite', fields, submit: t('Invite'), isInline: true }),
  );
}
