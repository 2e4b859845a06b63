import { ForbiddenException } from '@nestjs/common';
import { eventually, outcome, PASSWORD, PLATFORMS } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { startSso } from '../support/sso.js';

const CORE = 'urn:ietf:params:scim:schemas:core:2.0';
const ENTERPRISE = 'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User';
const CUSTOM = 'urn:ietf:params:scim:schemas:extension:Acme:2.0:User';

/** `200`, or `'409 uniqueness'`. A refusal must have SCIM's form. */
async function told(request) {
  const { status, body, type } = await request;
  if (status < 400) return status;
  expect([type, body]).toMatchObject([
    'application/scim+json',
    { schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'], status: String(status), detail: expect.any(String) },
  ]);
  return body.scimType ? `${status} ${body.scimType}` : status;
}

const found = async ({ scim }, filter, collection = 'Users') =>
  (await scim(`GET /${collection}?filter=${encodeURIComponent(filter)}`).expect(200)).body.Resources.map(
    ({ id }) => id,
  );
const groupOf = async ({ scim }, displayName, ...users) =>
  (await scim('POST /Groups', { displayName, members: users.map(({ id }) => ({ value: id })) }).expect(201)).body;
const membersOf = async ({ scim }, { id }) => (await scim(`GET /Groups/${id}`)).body.members.map(({ value }) => value);

it.each(PLATFORMS)('on %s, takes what Entra sends', async (platform) => {
  const app = await startSso({}, { platform });
  const acme = await app.customer('acme.test');
  expect(
    (await acme.scim('GET /Users?filter=userName+eq+%22nobody%22&aadOptscim062020').expect(200)).body,
  ).toMatchObject({ totalResults: 0, Resources: [], startIndex: 1 });
  const emails = [{ primary: true, type: 'work', value: 'Ann@acme.test' }];
  const sent = {
    externalId: 'E-1',
    userName: 'Ann.B@acme.onmicrosoft.test',
    active: true,
    emails,
    name: { givenName: 'Ann', familyName: 'Bø 😀' },
    roles: [],
    [CUSTOM]: { badge: 7 },
  };
  const { body: ann, headers } = await acme
    .scim('POST /Users', {
      schemas: [`${CORE}:User`, 'urn:unknown'],
      id: 'chosen',
      meta: { resourceType: 'User' },
      title: null,
      ...sent,
    })
    .expect(201);
  expect([ann, headers.location]).toEqual([
    {
      schemas: [`${CORE}:User`, CUSTOM],
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      ...sent,
      meta: expect.objectContaining({ resourceType: 'User' }),
    },
    `${acme.directory.url}/Users/${ann.id}`,
  ]);
  const account = await app.accounts.find('ann@acme.test');
  expect([account.profile.name, account.id === ann.id, await acme.roleOf(account.email)]).toEqual([
    'Ann Bø 😀',
    false,
    'member',
  ]);
  for (const filter of [
    'userName eq "ann.b@ACME.onmicrosoft.test"',
    'externalId eq "E-1"',
    'emails[type eq "work"].value eq "ann@acme.test"',
    `externalId eq "E-1" AND ${CUSTOM}:badge gt 6`,
  ])
    expect([filter, await found(acme, filter)]).toEqual([filter, [ann.id]]);
  expect(await found(acme, 'externalId eq "e-1"')).toEqual([]);

  const { body } = await acme
    .patch(
      `/Users/${ann.id}`,
      { op: 'Replace', path: 'emails[type eq "work"].value', value: 'ann.c@acme.test' },
      { op: 'Add', path: 'phoneNumbers[type eq "mobile"].value', value: '1' },
      { op: 'Add', path: `${ENTERPRISE}:manager`, value: 'M-1' },
      { op: 'Add', path: 'roles[primary eq "True"].value', value: 'Reader' },
      {
        op: 'replace',
        value: { 'name.givenName': 'Anna', [`${ENTERPRISE}:department`]: 'Sales', [`${CUSTOM}:floor`]: '2' },
      },
      { op: 'Remove', path: 'name.familyName' },
    )
    .expect(200);
  expect(body).toMatchObject({
    emails: [{ ...emails[0], value: 'ann.c@acme.test' }],
    phoneNumbers: [{ type: 'mobile', value: '1' }],
    roles: [{ primary: true, value: 'Reader' }],
    [ENTERPRISE]: { manager: { value: 'M-1' }, department: 'Sales' },
    [CUSTOM]: { badge: 7, floor: '2' },
  });
  expect([body.name, (await app.accounts.find(account.id)).email, await app.accounts.find('ann.c@acme.test')]).toEqual([
    { givenName: 'Anna' },
    'Ann@acme.test',
    undefined,
  ]);

  const [bob, group] = [await acme.provision('bob'), await groupOf(acme, 'Sales')];
  await acme
    .patch(`/Groups/${group.id}`, {
      op: 'Add',
      path: 'members',
      value: [ann, bob].map(({ id }) => ({ $ref: null, value: id })),
    })
    .expect(204);
  await acme
    .patch(`/Groups/${group.id}`, { op: 'Remove', path: 'members', value: [{ $ref: null, value: ann.id }] })
    .expect(204);
  expect([
    await membersOf(acme, group),
    (await acme.scim(`GET /Groups/${group.id}?excludedAttributes=members`)).body.members,
  ]).toEqual([[bob.id], undefined]);
  for (const [user, ids] of [
    [ann, []],
    [bob, [group.id]],
  ])
    expect(await found(acme, `id eq "${group.id}" and members[value eq "${user.id}"]`, 'Groups')).toEqual(ids);
  await acme.patch(`/Users/${ann.id}`, { op: 'Replace', path: 'active', value: 'False' }).expect(200);
  expect([(await acme.scim(`GET /Users/${ann.id}`)).body.active, await acme.roleOf(account.email)]).toEqual([
    false,
    undefined,
  ]);
});

it('takes what Okta sends', async () => {
  const app = await startSso();
  const acme = await app.customer('acme.test');
  const users = [];
  for (const name of 'edcba')
    users.push(await acme.provision(name, { password: PASSWORD, groups: [], locale: 'en-US' }));
  expect([
    users[0].password,
    await outcome(app.login('e@acme.test')),
    await told(acme.scim('POST /Users', { userName: 'E@acme.test' })),
  ]).toEqual([undefined, '401 credentials_invalid', '409 uniqueness']);
  const page = async (query) => (await acme.scim(`GET /Users?${query}`)).body;
  expect(await page('startIndex=2&count=2')).toMatchObject({
    totalResults: 5,
    startIndex: 2,
    itemsPerPage: 2,
    Resources: users.slice(1, 3),
  });
  expect([await page('count=0'), await page('startIndex=-4&count=-1'), await page('startIndex=9')]).toMatchObject(
    Array(3).fill({ totalResults: 5, Resources: [] }),
  );

  const [{ id, userName }, second] = users;
  const group = await groupOf(acme, 'Design', ...users.slice(0, 2));
  await acme
    .patch(
      `/Groups/${group.id}`,
      { op: 'replace', value: { id: group.id, displayName: 'Art' } },
      { op: 'remove', path: `members[value eq "${second.id}"]` },
    )
    .expect(204);
  expect([await membersOf(acme, group), (await acme.owner.call(`GET ${acme.path}/teams`)).body.items]).toMatchObject([
    [id],
    [{ name: 'Art' }],
  ]);
  await acme.patch(`/Users/${id}`, { op: 'replace', value: { active: false } }).expect(200);
  const put = async (more) =>
    (await acme.scim(`PUT /Users/${id}`, { id, userName, password: 'new', ...more }).expect(200)).body;
  expect([await put({ title: 'Dr' }), await acme.roleOf(userName)]).toEqual([
    expect.not.objectContaining({ locale: 'en-US' }),
    undefined,
  ]);
  expect([
    (await acme.patch(`/Users/${id}`, { op: 'remove', path: 'active' })).status,
    (await put({})).active,
    await acme.roleOf(userName),
  ]).toEqual([200, false, undefined]);
  await put({ active: true });
  expect((await (await acme.signIn('e')).call(`GET /orgs/${acme.id}`)).body).toMatchObject({
    role: 'member',
    teams: [expect.any(String)],
  });
});

for (const engine of ENGINES)
  describeWith([engine], `on two instances over ${engine}`, () => {
    it('makes one account of requests that come together, loses no change, and ends the membership and its sessions', async () => {
      const { url: store, query } = await throwawayDatabase(engine);
      const instances = [await startSso({ store }), await startSso({ store })];
      const [app, second] = instances;
      const acme = await app.customer('acme.test');
      const together = (count, send) =>
        Promise.all(Array.from({ length: count }, (_, index) => send(index, { at: instances[index % 2] })));
      const [answers] = await Promise.all([
        together(6, (_, where) => told(acme.scim('POST /Users', { userName: 'ann@acme.test' }, where))),
        acme.signIn('ann', second),
      ]);
      expect([answers.sort(), (await app.accounts.list({ search: 'ann' })).items.length]).toEqual([
        [201, ...Array(5).fill('409 uniqueness')],
        1,
      ]);
      const [id] = await found(acme, 'userName eq "ann@acme.test"');
      await together(6, (index, where) =>
        acme
          .scim(
            `PATCH /Users/${id}`,
            { Operations: [{ op: 'add', path: 'ims', value: [{ value: `im${index}` }] }] },
            where,
          )
          .expect(200),
      );
      expect((await acme.scim(`GET /Users/${id}`)).body.ims).toHaveLength(6);

      const ann = await acme.signIn('ann', second);
      const elsewhere = await app.sessionOf(ann);
      await groupOf(acme, 'Sales', { id });
      await acme.scim(`DELETE /Users/${id}`).expect(204);
      await eventually(async () => expect(await ann.tries('GET /whoami')).toBe('401 token_revoked'));
      expect([
        await told(acme.scim(`DELETE /Users/${id}`)),
        await elsewhere.tries(`GET /orgs/${acme.id}`),
        await (await acme.signIn('ann')).tries(`GET /orgs/${acme.id}`),
      ]).toEqual([404, '403 not_member', '403 not_member']);
      // Nor does a new account at that address bring it back.
      await app.accounts.remove(ann.id);
      expect([
        await (await acme.signIn('ann')).tries(`GET /orgs/${acme.id}`),
        await query('select * from auth_directory_members'),
      ]).toEqual(['403 not_member', []]);
      await acme.provision('ann');
      expect(await acme.roleOf(ann.email)).toBe('member');
    });
  });

it("invites someone outside its domains, and never takes or changes another's account", async () => {
  const app = await startSso();
  const acme = await app.customer('acme.test');
  const [guest, victim] = [await app.person('guest'), await app.person('victim')];
  const user = await acme.provision(guest.email);
  const [group, first] = [await groupOf(acme, 'Guests', user), await app.mailer.token('invitation', guest.email)];
  const rename = (value) => acme.patch(`/Users/${user.id}`, { op: 'replace', path: 'userName', value }).expect(200);
  await rename(victim.email);
  expect([await guest.accept(first), await acme.roleOf(victim.email), await acme.roleOf(guest.email)]).toEqual([
    '400 validation_failed',
    undefined,
    undefined,
  ]);
  await rename(guest.email);
  await guest.accept(await app.mailer.token('invitation', guest.email));
  expect((await guest.call(`GET /orgs/${acme.id}`)).body.teams).toHaveLength(1);

  await rename('eve@acme.test');
  expect([(await app.accounts.find(guest.id)).email, (await acme.signIn('eve')).id === guest.id]).toEqual([
    guest.email,
    false,
  ]);
  expect(await told(acme.patch(`/Users/${user.id}`, { op: 'replace', value: { password: 'taken over' } }))).toBe(
    '400 mutability',
  );
  await acme.patch(`/Users/${user.id}`, { op: 'replace', path: 'active', value: false }).expect(200);
  expect([
    await guest.tries(`GET /orgs/${acme.id}`),
    await guest.tries('GET /whoami'),
    await membersOf(acme, group),
  ]).toEqual(['403 not_member', 200, [user.id]]);

  await app.post('/auth/register', { email: 'squatted@acme.test', password: PASSWORD }).expect(201);
  await acme.provision('squatted');
  expect(await acme.roleOf('squatted@acme.test')).toBeUndefined();
  await acme.provision('idle', { active: false });
  expect([
    await app.accounts.find('idle@acme.test'),
    await (await acme.signIn('idle')).tries(`GET /orgs/${acme.id}`),
  ]).toEqual([undefined, '403 not_member']);
});

it('gives the highest role of their groups, takes back only what it gave, and leaves owners alone', async () => {
  const app = await startSso({ organizations: { roles: ['owner', 'admin', 'member', 'guest'] } });
  const acme = await app.customer('acme.test');
  const users = [await acme.provision(acme.owner.email)];
  for (let index = 0; index < 24; index++) users.push(await acme.provision(`user${index}`));
  const [, ann, bob] = users;
  const [all, admins] = [await groupOf(acme, 'All', ...users), await groupOf(acme, 'Admins', ann)];
  const map = ({ id }, role) => acme.owner.tries(`PATCH ${acme.directoryPath}/groups/${id}`, { role });
  const roles = () => Promise.all([users[0], ann, bob, users.at(-1)].map(({ userName }) => acme.roleOf(userName)));
  expect([
    await map(admins, 'owner'),
    await map(admins, undefined),
    await map(admins, 'admin'),
    await map(all, 'member'),
  ]).toEqual(['400 validation_failed', '400 validation_failed', 200, 200]);
  await eventually(async () => expect(await roles()).toEqual(['owner', 'admin', 'member', 'member']));
  await app.organizations.setRole(acme.id, (await app.accounts.find(bob.userName)).id, 'admin');
  const { items: teams } = (await acme.owner.call(`GET ${acme.path}/teams`)).body;
  expect(await acme.owner.tries(`DELETE ${acme.path}/teams/${teams[0].id}`)).toBe('409 in_use');
  await acme.patch(`/Groups/${admins.id}`, { op: 'remove', path: 'members' }).expect(204);
  expect(await roles()).toEqual(['owner', 'member', 'admin', 'member']);
  await acme.scim(`DELETE /Groups/${all.id}`).expect(204);
  await eventually(async () => expect(await roles()).toEqual(['owner', 'guest', 'admin', 'guest']));
  expect((await acme.owner.call(`GET ${acme.path}/teams`)).body.items).toMatchObject([{ name: 'Admins' }]);
});

it('gives no success to a change that was not made, and makes no part of one', async () => {
  const beforeAddMember = (_, { email }) =>
    email?.startsWith('late') && Promise.reject(new ForbiddenException('All seats are taken.'));
  const app = await startSso({ organizations: { hooks: { beforeAddMember } } });
  const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
  const [ann, owner, eve] = [
    await acme.provision('ann'),
    await acme.provision(acme.owner.email),
    await rival.provision('eve'),
  ];
  const group = await groupOf(acme, 'Sales', ann);
  await acme.make('teams', { name: 'By hand' });
  const before = (await acme.scim('POST /.search', {})).body;
  const title = { op: 'add', path: 'title', value: 'Dr' };
  const cases = [
    [acme.patch(`/Users/${owner.id}`, title, { op: 'replace', path: 'active', value: false }), 409],
    [acme.scim(`DELETE /Users/${owner.id}`), 409],
    [acme.scim('POST /Users', { userName: 'late@acme.test' }), 403],
    [acme.scim('POST /Users', { userName: 'twin', emails: [{ value: 'ann@acme.test' }] }), '409 uniqueness'],
    ...Object.entries({
      '400 invalidPath': [
        { path: 'nothing' },
        { path: '__proto__.polluted' },
        { path: `${CUSTOM}:constructor.prototype` },
        { path: 'emails[type eq "work' },
        { path: 'name', value: { nick: 'x' } },
      ],
      '400 mutability': [{ path: 'id' }, { path: 'meta.created' }, { path: 'groups' }, { path: 'password' }],
      '400 invalidValue': [
        { path: 'active', value: 'maybe' },
        { path: 'userName', value: 7 },
        { op: 'remove', path: 'userName' },
        { path: 'title', value: 'x'.repeat(40_000) },
        { path: 'title', value: '\0' },
      ],
      '400 noTarget': [{ op: 'remove' }, { path: 'emails[value co "x"].type' }],
      '400 invalidSyntax': [{ op: 'move', path: 'title' }],
      '409 uniqueness': [{ path: 'userName', value: owner.userName }],
    }).flatMap(([answer, all]) =>
      all.map((each) => [acme.patch(`/Users/${ann.id}`, title, { op: 'replace', value: 'x', ...each }), answer]),
    ),
    [acme.patch(`/Users/${ann.id}`, ...Array(1001).fill(title)), '400 tooMany'],
    [
      acme.patch(
        `/Groups/${group.id}`,
        { op: 'remove', path: 'members' },
        { op: 'add', path: 'members', value: [{ value: eve.id }] },
      ),
      '400 invalidValue',
    ],
    [acme.patch(`/Groups/${group.id}`, { op: 'remove', path: 'members[display eq "Ann"]' }), '400 invalidFilter'],
    ...['sales', 'By hand'].map((displayName) => [acme.scim('POST /Groups', { displayName }), '409 uniqueness']),
    ...['GET', 'DELETE'].map((method) => [acme.scim(`${method} /Users/${eve.id}`), 404]),
  ];
  for (const [request, answer] of cases)
    expect([request._data?.slice(0, 200), await told(request)]).toEqual([request._data?.slice(0, 200), answer]);
  expect([
    (await acme.scim('POST /.search', {})).body,
    await app.accounts.find('late@acme.test'),
    {}.polluted,
    await found(acme, `id eq "${eve.id}"`),
  ]).toEqual([before, undefined, undefined, []]);
  const { errors } = (await acme.owner.call(`GET ${acme.directoryPath}/requests`)).body;
  expect(errors).toContainEqual(
    expect.objectContaining({
      method: 'POST',
      path: '/Users',
      status: 403,
      error: 'All seats are taken.',
      userName: 'late@acme.test',
    }),
  );
});

it.each(PLATFORMS)('on %s, takes only its own token, and refuses in the form of SCIM', async (platform) => {
  const app = await startSso({}, { platform });
  const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
  const base = new URL(acme.directory.url).pathname;
  for (const token of [null, 'x', rival.directory.token, acme.owner.token])
    expect(await told(acme.scim('GET /Users', undefined, { token }))).toBe(401);
  expect([await told(app.get(`${base}/Users`)), await outcome(app.get(acme.path, acme.directory.token))]).toEqual([
    401,
    '401 token_malformed',
  ]);
  const asJson = (text) => app.call('post', `${base}/Users`, acme.directory.token).type('json').send(text);
  expect([
    await told(asJson(JSON.stringify({ userName: 'plain', unknown: 'x'.repeat(200_000) }))),
    ...(await Promise.all(
      ['{"userName":', '[]', '{"__proto__":{},"userName":"a"}', '{}', `{"a":"${'x'.repeat(1_100_000)}"}`].map((text) =>
        told(asJson(text)),
      ),
    )),
    ...(await Promise.all(
      [
        'GET /Nothing',
        'PUT /Users',
        'DELETE /Schemas',
        'POST /Bulk',
        'GET /Users?count=many',
        'GET /Users?filter=userName+eq',
        'GET /Schemas/none',
      ].map((line) => told(acme.scim(line))),
    )),
  ]).toEqual([
    201,
    '400 invalidSyntax',
    '400 invalidSyntax',
    '400 invalidValue',
    '400 invalidValue',
    413,
    404,
    405,
    405,
    501,
    '400 invalidValue',
    '400 invalidFilter',
    404,
  ]);
  const read = async (path) => (await acme.scim(`GET ${path}`).expect(200)).body;
  expect([
    (await read('/Schemas')).totalResults,
    (await read(`/Schemas/${CORE}:Group`)).name,
    (await read('/ResourceTypes/User')).endpoint,
    (await read('/ServiceProviderConfig')).patch,
  ]).toEqual([3, 'Group', '/Users', { supported: true }]);
  expect(Object.keys((await read('/Users?attributes=userName')).Resources[0])).toEqual(['schemas', 'id', 'userName']);

  const { token } = (await acme.owner.call(`POST ${acme.directoryPath}/token`).expect(200)).body;
  expect([await told(acme.scim('GET /Users')), await told(acme.scim('GET /Users', undefined, { token }))]).toEqual([
    401, 200,
  ]);
  await rival.provision('eve');
  await rival.owner.call(`DELETE ${rival.directoryPath}`).expect(204);
  expect([await told(rival.scim('GET /Users')), await rival.roleOf('eve@rival.test')]).toEqual([401, 'member']);
});

it('leaves nothing of someone who is erased', async () => {
  const { url: store, query, tables } = await throwawayDatabase('sqlite');
  const app = await startSso({ store });
  const acme = await app.customer('acme.test');
  await groupOf(acme, 'Sales', await acme.provision('zebedee', { name: { givenName: 'Zebedee' } }));
  await acme.scim('POST /Users', { userName: 'zebedee@acme.test' }).expect(409);
  const { id } = await acme.signIn('zebedee');
  expect((await app.accounts.export(id)).directories).toMatchObject([
    { attributes: { name: { givenName: 'Zebedee' } } },
  ]);
  await app.accounts.remove(id, { erase: true });
  for (const table of await tables())
    expect([table, JSON.stringify(await query(`select * from ${table}`))]).toEqual([
      table,
      expect.not.stringMatching(/zebedee/i),
    ]);
});
