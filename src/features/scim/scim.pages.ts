import type { Row } from '../../pages/view/parts.js';
import type { Content } from '../../core/html.js';
import type { FeaturePages, PagePart, PageRequest } from '../../pages/page-request.js';
import type { View } from '../../pages/page.js';
import { idIn, organizationLink } from '../../pages/tabs.js';
import { dangerous } from '../../pages/view/dangerous.js';
import { form, itemButton } from '../../pages/view/form.js';
import { guides, roleChoice, valueToCopy } from '../../pages/view/guides.js';
import { allOf, list } from '../../pages/view/list.js';
import { badge, buttonLink, disclosure, link, named, rows, section, warning } from '../../pages/view/parts.js';
import { DIRECTORIES, type Directory, type DirectoryGroup, type DirectoryRequest } from './scim.endpoints.js';

const SHOWN = 8;

const directoryIn = (page: PageRequest): { id: string; directoryId: string } => ({
  ...idIn(page),
  directoryId: page.query('directory') ?? '',
});

/** `roles` are those that a directory may give. */
export function pagesOf(roles: readonly string[]): FeaturePages {
  const tab: PagePart = {
    page: 'organizations',
    slot: 'directory',
    title: 'Directory',
    position: 400,
    needs: DIRECTORIES.directories,
    async show(page) {
      const all = await allOf((paging) => page.call(DIRECTORIES.directories, paging, idIn(page)));
      const open = all.find(({ id }) => id === page.query('directory'));
      return open ? oneDirectory(page, open, roles) : allDirectories(page, all);
    },
    forms: {
      createDirectory: async (page) => secretView(page, await page.call(DIRECTORIES.createDirectory, {}, idIn(page))),
      rotateDirectory: async (page) =>
        secretView(page, await page.call(DIRECTORIES.rotateDirectoryToken, {}, directoryIn(page))),
      async updateDirectory(page) {
        await page.call(DIRECTORIES.updateDirectory, page.sent('defaultRole'), directoryIn(page));
        return page.done('saved');
      },
      async mapGroup(page) {
        const { name } = await page.call(
          DIRECTORIES.updateDirectoryGroup,
          { role: page.value('role') ?? null },
          { ...directoryIn(page), groupId: page.value('item') ?? '' },
        );
        return page.tell(page.t('The changes to {name} are saved.', { name }));
      },
      async removeDirectory(page) {
        await page.call(DIRECTORIES.removeDirectory, {}, directoryIn(page));
        return page.tell(page.t('A directory was removed.'), organizationLink(page));
      },
    },
    once: ['createDirectory', 'rotateDirectory'],
  };
  return { parts: [tab] };
}

function allDirectories(page: PageRequest, all: readonly Directory[]): Content {
  const { t } = page;
  const toRow = ({ id, hasToken, createdAt }: Directory): Row => ({
    title: [
      link(organizationLink(page, { directory: id }), `SCIM ${id.slice(0, 8)}`),
      !hasToken && badge(t('Off'), 'bad'),
    ],
    facts: [page.texts.time(createdAt)],
  });
  return section(
    t('Directory'),
    t(
      'Your directory adds and removes members by SCIM. People at your verified domains get an account, and others an invitation.',
    ),
    rows(all.map(toRow)),
    itemButton(page, 'createDirectory', undefined, t('Add a directory'), all.length > 0 ? 'plain' : 'primary'),
  );
}

async function oneDirectory(
  page: PageRequest,
  { url, hasToken, defaultRole }: Directory,
  roles: readonly string[],
): Promise<Content> {
  const { t, texts } = page;
  const { requests, errors } = await page.call(DIRECTORIES.directoryRequests, {}, directoryIn(page));
  const groups = await allOf((paging) => page.call(DIRECTORIES.directoryGroups, paging, directoryIn(page)));
  const requestRow = ({ time, method, path, status, error, userName }: DirectoryRequest): Row => ({
    title: [named(`${method} ${path}`), ' ', badge(String(status), error ? 'bad' : 'good')],
    facts: [texts.time(new Date(time)), userName && named(userName), error && named(error)],
  });
  const groupRow = ({ id, name, role }: DirectoryGroup): Row => {
    const field = roleChoice(page, 'role', t('Role'), roles, role ?? '');
    return {
      title: [named(name), role !== undefined && badge(texts.label(role))],
      actions: disclosure(page, t('Change'), {
        intent: 'mapGroup',
        hidden: { item: id },
        fields: [{ ...field, choices: [['', t('No role')], ...(field.choices ?? [])] }],
        submit: t('Save'),
        isInline: true,
      }),
    };
  };
  return [
    section(
      t('Last requests'),
      link(organizationLink(page), t('All directories')),
      !hasToken &&
        warning(
          t('This directory has stopped, because the password of whoever set it up was reset. Replace the secret.'),
        ),
      rows(requests.slice(0, SHOWN).map(requestRow), t('Nothing has come yet.')),
    ),
    errors.length > 0 && section(t('Last errors'), undefined, rows(errors.slice(0, SHOWN).map(requestRow))),
    section(
      t('Groups'),
      t('A group can give its members a role. The highest counts.'),
      list(page, {
        name: 'groups',
        items: groups,
        size: 5,
        textOf: ({ name }) => name,
        show: (shown) => rows(shown.map(groupRow)),
        whenEmpty: t('Nothing has come yet.'),
      }),
    ),
    section(
      t('Settings'),
      undefined,
      valueToCopy(page, t('SCIM address'), url),
      form(page, {
        intent: 'updateDirectory',
        fields: [roleChoice(page, 'defaultRole', t('Role of new members'), roles, defaultRole)],
        submit: t('Save'),
        tone: 'plain',
        isInline: true,
      }),
      dangerous(page, {
        intent: 'rotateDirectory',
        summary: t('Replace the secret'),
        loses: [t('The present secret stops working at once.')],
        submit: t('Yes, replace it'),
      }),
      dangerous(page, {
        intent: 'removeDirectory',
        summary: t('Remove'),
        loses: [t('Its members and teams stay, and are no longer kept up to date.')],
        submit: t('Yes, remove'),
      }),
    ),
  ];
}

function secretView(page: PageRequest, { id, url, token }: Directory & { token: string }): View {
  const { t } = page;
  const [address, secret] = [t('SCIM address'), t('Secret')];
  return {
    title: t('Give these to your directory'),
    lead: t('Copy it now. It is not shown again.'),
    body: [
      valueToCopy(page, address, url),
      valueToCopy(page, secret, token),
      guides(page, [
        {
          product: 'Microsoft Entra',
          place: 'Enterprise apps › Provisioning › Connectivity',
          fields: [
            [address, 'Tenant URL'],
            [secret, 'Secret Token'],
          ],
        },
        {
          product: 'Okta',
          place: 'Applications › Provisioning › Integration',
          fields: [
            [address, 'SCIM connector base URL'],
            [secret, 'HTTP Header › Authorization'],
            ['userName', 'Unique identifier field for users'],
          ],
        },
      ]),
      buttonLink(organizationLink(page, { directory: id }), t('Done')),
    ],
  };
}
