import type { OrganizationMember } from '../../accounts/organizations-port.js';
import type { Content } from '../../core/html.js';
import { findMembers, memberName } from '../../pages/members.js';
import type { FeaturePages, FormHandler, PagePart, PageRequest } from '../../pages/page-request.js';
import { idIn, organizationLink } from '../../pages/tabs.js';
import { dangerous } from '../../pages/view/dangerous.js';
import { form } from '../../pages/view/form.js';
import { allOf, cursorPager, filters, list } from '../../pages/view/list.js';
import { link, named, type Row, rows, section } from '../../pages/view/parts.js';
import { TEAMS } from './teams.endpoints.js';
import type { Team } from './teams.service.js';

const teamIn = (page: PageRequest): { id: string; teamId: string } => ({
  ...idIn(page),
  teamId: page.query('team') ?? '',
});

const memberForm =
  (isIn: boolean): FormHandler =>
  async (page) => {
    await page.call(
      isIn ? TEAMS.addTeamMember : TEAMS.removeTeamMember,
      {},
      { ...teamIn(page), userId: page.value('item') ?? '' },
    );
    const values = { name: page.value('label') ?? '', label: (await openTeam(page))?.name ?? '' };
    return page.tell(
      isIn
        ? page.t('{name} is now in the team {label}.', values)
        : page.t('{name} is no longer in the team {label}.', values),
    );
  };

const teamsTab: PagePart = {
  page: 'organizations',
  slot: 'teams',
  title: 'Teams',
  position: 100,
  needs: TEAMS.teams,
  async show(page) {
    const team = await openTeam(page);
    return team ? oneTeam(page, team) : allTeams(page);
  },
  forms: {
    async createTeam(page) {
      const { id, name } = await page.call(TEAMS.createTeam, page.sent('name'), idIn(page));
      return page.tell(page.t('{name} has been created.', { name }), organizationLink(page, { team: id }));
    },
    async renameTeam(page) {
      const { name } = await page.call(TEAMS.updateTeam, page.sent('name'), teamIn(page));
      return page.tell(page.t('The changes to {name} are saved.', { name }));
    },
    async removeTeam(page) {
      await page.call(TEAMS.removeTeam, {}, teamIn(page));
      return page.tell(page.t('{name} has been deleted.', { name: page.value('label') ?? '' }), organizationLink(page));
    },
    addToTeam: memberForm(true),
    removeFromTeam: memberForm(false),
  },
  once: ['createTeam'],
};

export const PAGES: FeaturePages = { parts: [teamsTab] };

function teamsOf(page: PageRequest): Promise<Team[]> {
  return allOf((paging) => page.call(TEAMS.teams, paging, idIn(page)));
}

async function openTeam(page: PageRequest): Promise<Team | undefined> {
  return page.query('team') === undefined
    ? undefined
    : (await teamsOf(page)).find(({ id }) => id === page.query('team'));
}

async function allTeams(page: PageRequest): Promise<Content> {
  const { t } = page;
  const all = list(page, {
    name: 'teams',
    items: await teamsOf(page),
    textOf: ({ name }) => name,
    show: (shown) =>
      rows(shown.map(({ id, name }) => ({ title: link(organizationLink(page, { team: id }), named(name)) }))),
    whenEmpty: t('No teams yet.'),
  });
  const creation = form(page, {
    intent: 'createTeam',
    fields: [{ name: 'name', label: t('New team') }],
    submit: t('Create'),
    isInline: true,
  });
  return section(
    t('Teams'),
    t('Groups of members, with whom things can be shared.'),
    all,
    (await page.permits(TEAMS.createTeam, idIn(page))) && creation,
  );
}

async function oneTeam(page: PageRequest, { id, name }: Team): Promise<Content> {
  const { t } = page;
  const may = (endpoint: keyof typeof TEAMS): Promise<boolean> => page.permits(TEAMS[endpoint], teamIn(page));
  const toRow = (member: OrganizationMember, intent: string | false, submit: string): Row => ({
    title: named(memberName(member)),
    actions:
      intent &&
      form(page, {
        intent,
        hidden: { item: member.userId, label: memberName(member) },
        submit,
        tone: 'plain',
        isInline: true,
      }),
  });

  const members = await page.read(TEAMS.teamMembers, { cursor: page.query('cursor'), limit: 10 }, teamIn(page));
  const removal = (await may('removeTeamMember')) && 'removeFromTeam';
  const found = (await may('addTeamMember')) ? await findMembers(page, page.query('search')) : undefined;
  const others = found?.items.filter(({ teams }) => !teams?.includes(id)) ?? [];
  const settings = [
    (await may('updateTeam')) &&
      form(page, {
        intent: 'renameTeam',
        fields: [{ name: 'name', label: t('Name'), value: name }],
        submit: t('Save'),
        isInline: true,
      }),
    (await may('removeTeam')) &&
      dangerous(page, {
        intent: 'removeTeam',
        label: name,
        summary: t('Delete this team'),
        loses: [t('Its members lose what is shared with {name}. They stay in the organization.', { name })],
        submit: t('Yes, delete it'),
      }),
  ];
  return [
    section(
      name,
      link(organizationLink(page), t('All teams')),
      members && [
        rows(
          members.items.map((member) => toRow(member, removal, t('Remove'))),
          t('Nobody is in this team yet.'),
        ),
        cursorPager(page, members),
      ],
    ),
    found &&
      section(
        t('Add members'),
        found.nextCursor !== undefined && t('Search to find more.'),
        filters(page, [{ name: 'search', label: t('Name'), type: 'search' }]),
        rows(
          others.map((member) => toRow(member, 'addToTeam', t('Add'))),
          t('Nobody else was found.'),
        ),
      ),
    settings.some(Boolean) && section(t('Settings'), undefined, settings),
  ];
}
