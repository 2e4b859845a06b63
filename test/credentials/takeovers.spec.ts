import { outcome, PASSWORD } from '../support/app.js';
import { addPasskey, enroll, mailedCode } from '../support/factors.js';
import { startGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';
import { Directory, startWorld, tokensIn } from '../support/world.js';

const [INVALID, REVOKED] = ['401 credentials_invalid', '401 token_revoked'];
const signedIn = (app, answer) => app.as(tokensIn(answer).access_token);

describe("a directory's account", () => {
  async function start() {
    const { entry, stepsAt } = await startGitHub({ roles: () => ['FROM_PROVIDER'] });
    const app = stepsAt(await startWorld({ accounts: { credentials: Directory }, signIn: { github: entry } }));
    const list = (name, more) => app.nest.get(Directory).people.set(name, { subject: name, username: name, ...more });
    return { ...app, list };
  }

  it('cannot link a provider', async () => {
    const app = await start();
    app.list('boss', { roles: ['ADMIN'] });
    const { token } = signedIn(app, await app.login('boss').expect(200));
    expect(await outcome(app.callbackAfter(await app.link(token)))).toBe('403 sign_in_refused');
  });

  it('is not opened by a link from the time when it had a password here', async () => {
    const { entry, stepsAt } = await startGitHub();
    const app = stepsAt(
      await startWorld({ accounts: { credentials: Directory, users: Users }, signIn: { github: entry } }),
    );
    app.nest.get(Directory).people.set('boss', { subject: 'boss', username: 'boss', roles: ['ADMIN'] });
    const { id } = (await app.login('boss').expect(200)).body.user;
    await app.accounts.setPassword(id, PASSWORD);
    await app.callbackAfter(await app.link(signedIn(app, await app.login('boss')).token)).expect(302);
    app.nest.get(Users).rows[0].passwordHash = '';
    expect(await outcome(app.callbackAfter(await app.begin()))).toBe('403 sign_in_refused');
  });

  it('that was a local one has lost its sessions, keys and consents', async () => {
    const app = await start();
    const earlier = await app.sessionOf(await app.accounts.create({ username: 'boss' }));
    const [key, client] = [await earlier.key(), await earlier.approve('partner')];
    app.list('boss');
    const answer = await app.login('boss').expect(200);

    expect(answer.body.user.id).toBe(earlier.id);
    for (const each of [earlier, key, client]) expect(await each.tries('GET /principal')).toBe(REVOKED);
    expect((await signedIn(app, answer).authorize('partner')).pathname).toBe('/consent');
  });
});

describe('an address that a squatter has registered', () => {
  const EMAIL = 'owner@example.test';
  async function start(accounts = { mfa: true }) {
    const app = await startWorld({ accounts });
    await app.post('/auth/register', { email: EMAIL, password: PASSWORD }).expect(201);
    const byMail = async () =>
      app.post('/auth/email/login', { token: (await mailedCode(app, app.mailer, EMAIL)).token });
    return { app, byMail, squatter: signedIn(app, await app.login(EMAIL)) };
  }

  it('is not confirmed by a sign-in that stops at the factor, which suspends the passkey', async () => {
    const { app, byMail, squatter } = await start();
    const passkey = await addPasskey(app, squatter.token);
    expect(await outcome(byMail())).toBe('403 mfa_required');
    expect((await app.accounts.find(EMAIL)).emailVerified).toBe(false);
    expect(await outcome(passkey.login())).toBe(INVALID);
  });

  it('is confirmed once the factor is passed, and the factor stays', async () => {
    const { app, byMail, squatter } = await start();
    const { next } = await enroll(app, squatter.token);
    await app.post('/auth/mfa/verify', { mfa_token: (await byMail()).body.mfa_token, code: next() }).expect(200);
    expect((await app.accounts.find(EMAIL)).emailVerified).toBe(true);
    expect(await outcome(app.login(EMAIL))).toBe('403 mfa_required');
  });

  it('lets a mailed code and a factor together meet requireVerifiedEmail', async () => {
    const app = await startWorld({ accounts: { mfa: true, requireVerifiedEmail: true } });
    const user = await app.person('owner');
    const { next } = await enroll(app, user.token);
    await app.accounts.update(user.id, { emailVerified: false });
    const paused = await app.post('/auth/email/login', { token: (await mailedCode(app, app.mailer, EMAIL)).token });
    await app.post('/auth/mfa/verify', { mfa_token: paused.body.mfa_token, code: next() }).expect(200);
  });

  it('gets no factor before it is confirmed, with mfa.needsVerifiedEmail', async () => {
    const { app, squatter } = await start({ mfa: { needsVerifiedEmail: true, required: ['STAFF'] } });
    for (const path of ['mfa/totp', 'passkeys/options'])
      expect(await squatter.tries(`POST /auth/${path}`)).toBe('403 email_unverified');
    const { id } = await app.accounts.find(EMAIL);
    await app.accounts.setRoles(id, ['STAFF']);
    const { mfa_token } = (await app.login(EMAIL)).body;
    expect(await outcome(app.post('/auth/mfa/totp', { mfa_token }))).toBe('403 email_unverified');
    await app.accounts.verifyEmail(id);
    expect((await enroll(app, undefined, { mfa_token })).recoveryCodes).toHaveLength(10);
  });

  it.each([
    [{ mfa: true }, true],
    [{ mfa: { needsVerifiedEmail: true } }, false],
    [{ mfa: { needsVerifiedEmail: false } }, false],
    [{ mfa: true, requireVerifiedEmail: true }, false],
  ])('is warned of at boot with %j: %s', async (accounts, warns) => {
    const { logs } = await startWorld({ accounts });
    expect(logs.some((line) => line.startsWith('warn: accounts.mfa.needsVerifiedEmail'))).toBe(warns);
  });
});

describe('what a thief has added with a stolen password', () => {
  it('is of no use after a reset: a passkey, a consent, an invitation and the key of an organization', async () => {
    const app = await startWorld();
    const [thief, accomplice, colleague] = [
      await app.person('owner'),
      await app.person('accomplice'),
      await app.person('colleague'),
    ];
    const id = await thief.organization();
    await app.organizations.addMember(id, colleague.id, 'admin');
    const [passkey, key, colleagues] = [
      await addPasskey(app, thief.token),
      await thief.key({}, id),
      await colleague.key({}, id),
    ];
    const invitation = await thief.invite(id, accomplice.email, 'owner');
    await thief.approve('partner');
    await app.reset(thief.email);
    const owner = await app.sessionOf(thief);

    expect({
      passkey: await outcome(passkey.login()),
      consent: (await owner.authorize('partner', { prompt: 'none' })).searchParams.get('error'),
      invitation: await accomplice.accept(invitation),
      key: await key.tries('GET /whoami'),
      colleagues: await colleagues.tries('GET /whoami'),
    }).toEqual({
      passkey: INVALID,
      consent: 'consent_required',
      invitation: '400 validation_failed',
      key: REVOKED,
      colleagues: 200,
    });

    await owner.call('POST /auth/reauthenticate', { passkey: await passkey.assert() }).expect(200);
    expect(await outcome(passkey.login())).toBe(200);
  });
});

describe("an id that the application's table gives to someone else", () => {
  async function start() {
    const app = await startWorld({ accounts: { users: Users } });
    const [owner, former] = [await app.person('owner'), await app.person('former')];
    const id = await owner.organization();
    await app.organizations.addMember(id, former.id, 'admin');
    const [key, passkey] = [await former.key(), await addPasskey(app, former.token)];
    await former.approve('partner');
    return { app, id, former, key, passkey, row: app.nest.get(Users).rows[1] };
  }
  const NEW = { email: 'new@example.test', passwordHash: '=a new password' };

  it('has nothing of its former holder', async () => {
    const { app, id, key, passkey, row } = await start();
    Object.assign(row, NEW);
    const user = signedIn(app, await app.login(NEW.email, 'a new password').expect(200));
    expect([await key.tries('GET /whoami'), await outcome(passkey.login())]).toEqual([REVOKED, INVALID]);
    expect(await user.tries(`GET /orgs/${id}`)).toBe('403 not_member');
    for (const path of ['passkeys', 'consents']) await user.call(`GET /auth/${path}`).expect(200, []);
  });

  it.each([
    ['key', ({ key }) => key.tries('GET /whoami'), REVOKED],
    ['passkey', ({ passkey }) => outcome(passkey.login()), INVALID],
  ])('is noticed when the former %s comes first', async (_, use, refusal) => {
    const world = await start();
    Object.assign(world.row, NEW);
    expect(await use(world)).toBe(refusal);
  });

  it('is noticed by the time of creation, where neither has a password', async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const { rows } = app.nest.get(Users);
    rows.push({ id: 1, email: 'former@example.test', createdAt: new Date(1_000) });
    const key = await (await app.sessionOf({ id: 1 })).key();
    rows[0] = { id: 1, email: 'new@example.test', createdAt: new Date(2_000) };
    expect(await key.tries('GET /whoami')).toBe(REVOKED);
  });

  it('is not mistaken for a user who was renamed here, and then given a password there', async () => {
    const { app, id, former, key, row } = await start();
    await app.accounts.update(former.id, { email: NEW.email });
    row.passwordHash = NEW.passwordHash;
    const user = signedIn(app, await app.login(NEW.email, 'a new password').expect(200));
    expect([await key.tries('GET /whoami'), await user.tries(`GET /orgs/${id}`)]).toEqual([200, 200]);
  });
});
