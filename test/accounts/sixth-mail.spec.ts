import { outcome } from '../support/app.js';
import { agentAt, startSite } from '../support/pages.js';
import { startWorld } from '../support/world.js';

const EMAIL = 'guest@example.test';

/** Asks five times, and gives the last mail. */
async function lastOfFive(mailer, kind, ask) {
  let mail;
  for (let count = 0; count < 5; count++) {
    await ask();
    mail = await mailer.take(kind);
  }
  return mail;
}

describe('a sixth mail to one address in a quarter of an hour', () => {
  it('is refused for an invitation, and the last one stays good', async () => {
    const app = await startWorld();
    const owner = await app.person('owner');
    const id = await owner.organization();
    const invite = () => owner.call(`POST /auth/organizations/${id}/invitations`, { email: EMAIL });
    const { token } = await lastOfFive(app.mailer, 'invitation', () => invite().expect(201));
    const refused = await invite();
    expect([await outcome(refused), Number(refused.headers['retry-after']) > 800]).toEqual(['429 rate_limited', true]);
    await expect(app.organizations.invite(id, { email: EMAIL })).rejects.toMatchObject({ errorCode: 'rate_limited' });
    expect(await (await app.person('guest')).accept(token)).toBe(200);
  });

  it('is refused for a change of address, whether that is free or not, and the last link stays good', async () => {
    const app = await startWorld();
    const [user, other] = [await app.person('user'), await app.person('other')];
    const change = (caller, email) => caller.tries('POST /auth/email/change', { email });
    const { token } = await lastOfFive(app.mailer, 'email-change', () => change(user, EMAIL));
    for (let count = 0; count < 5; count++) expect(await change(other, user.email)).toBe(202);
    expect([await change(user, EMAIL), await change(other, user.email)]).toEqual(Array(2).fill('429 rate_limited'));
    await app.post('/auth/email/verify', { token }).expect(204);
  });

  it("is refused for an administrator's reset", async () => {
    const app = await startWorld();
    const [admin, user] = [await app.person('admin', { roles: ['ADMIN'] }), await app.person('user')];
    const reset = () => admin.tries(`POST /auth/admin/users/${user.id}/password-reset`);
    await lastOfFive(app.mailer, 'password-reset', reset);
    expect(await reset()).toBe('429 rate_limited');
  });

  it('gives a stranger their earlier challenge back, with an account or without', async () => {
    const app = await startWorld();
    await app.person('guest');
    for (const email of ['nobody@example.test', EMAIL]) {
      const given = [];
      for (let count = 0; count < 6; count++)
        given.push((await app.post('/auth/email/code', { email, challenge: given.at(-1) }).expect(202)).body.challenge);
      expect([new Set(given).size, given[5]]).toEqual([5, given[4]]);
    }
    expect(await outcome(app.post('/auth/email/code', { email: EMAIL }))).toBe(202);
  });

  it("gives the earlier challenge back for a day's twenty-first code too", async () => {
    const app = await startWorld();
    await app.person('guest');
    const ask = async (challenge) =>
      (await app.post('/auth/email/code', { email: EMAIL, challenge }).expect(202)).body.challenge;
    let challenge, code;
    for (let count = 0; count < 20; count++) {
      app.clock.advance(901);
      challenge = await ask();
      ({ code } = await app.mailer.take('sign-in'));
    }
    await app.post('/auth/email/login', { challenge: await ask(challenge), code }).expect(200);
  });

  it('leaves the last code good on the login page', async () => {
    const site = await startSite(() => ({ accounts: { emailCode: { register: true } } }));
    const agent = agentAt(site);
    const ask = () => agent.go(`${site.ui}/login?way=mail`, { body: { intent: 'mail', email: EMAIL } });
    const { code } = await lastOfFive(site.mailer, 'sign-in', ask);
    await ask();
    await agent.go(`${site.ui}/login?way=code`, { body: { intent: 'code', code } });
    expect((await agent.go(`${site.base}/orders`)).text).toContain(EMAIL);
  });
});
