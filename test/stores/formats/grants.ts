import { saml } from 'nestjs-secured';
import { outcome, temporaryFolder, TestClock } from '../../support/app.js';
import { newCertificate } from '../../support/programs.js';
import { metadataOf, responseTo, signInBySaml, SP } from '../../support/saml.js';
import { RESOURCE, startWorld, tokensIn } from '../../support/world.js';

const NAME_ID = { nameId: 'employee@example.test', format: 'emailAddress' };
const OBJECT_ID = { 'http://schemas.microsoft.com/identity/claims/objectidentifier': '1' };

async function accountBySaml(store, who) {
  const idp = newCertificate(temporaryFolder(), 'idp');
  const app = await startWorld({ store, signIn: { corp: saml({ entityId: SP, metadata: metadataOf(idp) }) } });
  const { answer } = await signInBySaml(app, idp, (request) => responseTo(request, who));
  const { id } = (await app.get('/whoami', tokensIn(answer).access_token).expect(200)).body;
  await app.close();
  return id;
}

/** Fills the store with each thing that one party gives another, and returns what they are left holding. */
export async function grantAll(store) {
  const employeeId = await accountBySaml(store, { ...NAME_ID, attributes: OBJECT_ID });
  const app = await startWorld({ store });
  const [user, guest, support] = [
    await app.person('user'),
    await app.person('guest'),
    await app.person('support', { roles: ['SUPPORT'] }),
  ];
  const team = await user.organization();
  const [partner, own] = [await user.approve('partner'), await user.approve('own')];
  const teamKey = await user.key({ role: 'admin' }, team);
  const held = {
    writtenAt: app.clock.now(),
    employeeId,
    user: { id: user.id, email: user.email, refresh_token: user.refresh_token },
    clients: { partner: { refresh_token: partner.refresh_token }, own: { refresh_token: own.refresh_token } },
    invitation: { team, guest: guest.token, token: await (await user.key()).invite(team, guest.email) },
    tokens: {
      session: [user.token, '/whoami'],
      ownKey: [(await user.key()).token, `/orgs/${team}`],
      scopedKey: [(await user.key({ scopes: ['read'] })).token, '/read'],
      organizationKey: [teamKey.token, '/ours'],
      scopedOrganizationKey: [(await user.key({ scopes: ['read'] }, team)).token, '/read'],
      clientToken: [partner.token, '/read'],
      firstPartyToken: [own.token, '/whoami'],
      resourceToken: [(await user.approve('partner', { resource: RESOURCE })).token, '/mcp'],
      impersonation: [(await support.impersonate(user)).token, '/whoami'],
    },
  };
  await app.close();
  return held;
}

/** All of it still works, and a reset of the user's password then ends it. */
export async function expectGrants(store, { writtenAt, employeeId, user, clients, invitation, tokens }) {
  const app = await startWorld(
    { store },
    { clock: Object.assign(new TestClock(), { offset: writtenAt - Date.now() }) },
  );
  const expectEach = async (expected) => {
    for (const [kind, [token, path]] of Object.entries(tokens))
      expect([kind, await outcome(app.get(path, token))]).toEqual([kind, expected]);
  };
  await expectEach(200);
  expect((await app.as(tokens.session[0]).authorize('partner')).searchParams.has('code')).toBe(true);
  expect(await app.as(invitation.guest).accept(invitation.token)).toBe(200);
  await app.post('/auth/refresh', { refresh_token: user.refresh_token }).expect(200);
  for (const [client, held] of Object.entries(clients)) await app.renew(client, held).expect(200);

  await app.reset(user.email);
  await expectEach('401 token_revoked');
  expect((await (await app.sessionOf(user)).authorize('partner')).pathname).toBe('/consent');
  await app.close();

  // The link was stored under the NameID, and moves to the id that the provider sends beside it.
  expect(await accountBySaml(store, { ...NAME_ID, attributes: OBJECT_ID })).toBe(employeeId);
  expect(await accountBySaml(store, { nameId: 'renamed@example.test', attributes: OBJECT_ID })).toBe(employeeId);
}
