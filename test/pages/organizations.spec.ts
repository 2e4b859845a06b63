import { readFileSync } from 'node:fs';
import { eventually } from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { OrganizationsService } from '../../src/index.js';
import { agentAt, linkOf, openTab, startSite, wordsOf } from '../support/pages.js';
import { startReceiver } from '../support/receiver.js';
import { describeWith } from '../support/services.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

async function start(more) {
  const site = await startSite(() => ({
    accounts: { selfService: { export: true }, admin: { organizations: true } },
    organizations: {
      teams: true,
      customRoles: true,
      audit: true,
      ownInvitations: true,
      permissions: { owner: ['billing:pay'], admin: ['billing:read'] },
      ...more,
    },
    audit: { sink: 'store' },
    webhooks: { organizations: true },
    egress: { allowHosts: ['127.0.0.1'] },
  }));
  const organizations = site.nest.get(OrganizationsService);
  const [owner, two] = [await site.person('one', { roles: ['ADMIN'] }), await site.person('two')];
  const { id } = await organizations.create({ name: 'Shop', ownerId: owner.id, metadata: { plan: 'gold' } });
  await organizations.addMember(id, two.id);
  return { ...site, organizations, id, owner, two, address: `${site.ui}/organizations?id=${id}` };
}

describeWith(['chromium'], 'on a phone, an owner', () => {
  it('manages teams, roles and webhooks, and reads the log', async () => {
    const [site, receiver] = [await start(), await startReceiver()];
    const page = await openTab(await openBrowser({ viewport: { width: 360, height: 740 } }));
    const told = async (text) => (expect(await page.text('.notice')).toBe(text), page.seen('Shop'));
    await page.goto(site.address);
    await page.signIn();

    await page.follow('Webhooks');
    await page.unfold('New webhook');
    await page.send('Create', { url: 'https://10.0.0.1/' });
    expect(await page.text('.error')).toBe('Enter an address on the public internet, without a password in it.');
    await page.seen('Shop');
    receiver.answers['/in'] = 500;
    await page.send('Create', { url: `${receiver.url}/in` });
    expect(await page.text('.secret')).toMatch(/^whsec_/);
    await page.follow('Done');
    await eventually(
      async () => (await page.reload(), expect(await page.text()).toMatch(/auth.webhook_create Waiting.*HTTP 500/s)),
    );
    delete receiver.answers['/in'];
    await page.push('Send again');
    await eventually(async () => (await page.reload(), expect(await page.text()).toContain('Delivered')));
    await page.seen('Shop');

    await page.follow('Teams');
    await page.send('Create', { name: HOSTILE });
    await page.send('Search', { search: 'TWO' });
    await page.push('Add');
    await told(`two@example.test is now in the team ${HOSTILE}.`);
    await page.follow('All teams');
    await page.send('Create', { name: HOSTILE.toUpperCase() });
    expect(await page.text('.error')).toBe('This name is in use already.');

    await page.follow('Roles');
    await page.unfold('New role');
    await page.getByLabel('billing:read').check();
    await page.send('Create', { name: 'Clerk' });
    await page.send('Search', { search: 'two' });
    await page.unfold('Choose roles');
    await page.getByLabel('Clerk', { exact: true }).check();
    await page.push('Save');
    await told('The custom roles of two@example.test were changed.');
    expect((await site.organizations.members(site.id, { search: 'two' })).items).toMatchObject([
      { teams: [{}], customRoles: [{}] },
    ]);

    await page.follow('Audit trail');
    await page.seen('Shop');
    expect(await page.text('table')).toMatch(
      /The role Clerk was created.*one@example.test.*two@example.test joined.*The application/s,
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download as CSV' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('"auth.team_member_add"');

    await page.goto(`${site.ui}/admin?tab=organizations`);
    await page.follow('Shop');
    await page.seen('Administration');
    expect(await page.text()).toMatch(/plan.*"gold".*two@example.test/s);
  });
});

it('shows a guest no tab, member or form that is not theirs', async () => {
  const site = await start({ least: { members: 'admin' } });
  const agent = agentAt(site);
  await agent.signIn('two');
  for (const tab of ['', 'teams', 'roles', 'webhooks', 'audit']) {
    const page = await agent.go(`${site.address}&tab=${tab}`);
    expect([tab, page.status, wordsOf(page)]).toEqual([
      tab,
      200,
      expect.not.stringMatching(/one@example|Roles|Webhooks|Audit|Invite|New team/),
    ]);
  }
  expect((await agent.go(`${site.address}&tab=teams`, { body: { intent: 'createTeam', name: 'x' } })).status).toBe(403);
});

it('lets someone answer their invitations, and download their data', async () => {
  const site = await start();
  const guest = await site.person('guest');
  const other = await site.organizations.create({ name: 'Rival', ownerId: site.owner.id });
  const [first, second] = [
    await site.organizations.invite(site.id, guest),
    await site.organizations.invite(other.id, guest),
  ];
  const agent = agentAt(site);
  await agent.signIn('guest');
  const send = async (body) => wordsOf(await agent.go(`${site.ui}/organizations`, { body }), 'notice');
  expect(wordsOf(await agent.go(`${site.ui}/organizations`))).toMatch(/Invitations Rival.*Shop/);
  expect(await send({ intent: 'decline', item: second.id, label: 'Rival' })).toBe(
    'You have declined the invitation of Rival.',
  );
  expect(await send({ intent: 'acceptOwn', item: first.id, label: 'Shop' })).toBe(
    'You have joined Shop, with the role Member.',
  );
  const file = await agent.go(linkOf(await agent.go(`${site.ui}/account`), 'Download'));
  expect(JSON.parse(file.text).organizations).toMatchObject([{ name: 'Shop' }]);
});
