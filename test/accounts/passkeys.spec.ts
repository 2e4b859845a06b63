import { decodeJwt } from 'jose';
import { AccountsService } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, SECRET, startAccounts } from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { addPasskey, Authenticator, enroll, ORIGIN } from '../support/factors.js';
import { Postbox } from '../support/postbox.js';
import { startFrontDoor } from '../support/provider.js';
import { describeWith } from '../support/services.js';
import { Users } from '../support/users.js';

async function start(accounts = {}, setup = {}) {
  const app = await startAccounts(
    { passkeys: { origin: ORIGIN }, rateLimit: false, ...accounts },
    {},
    { providers: [Users], ...setup },
  );
  return { ...app, accounts: app.nest.get(AccountsService) };
}

const amrOf = ({ body }) => decodeJwt(body.access_token).amr;

describeWith(['chromium'], 'passkeys in Chromium', () => {
  it('are added, and sign in with no name, as two factors', async () => {
    const door = await startFrontDoor();
    const origin = door.url.replace('127.0.0.1', 'localhost');
    const app = await start({ passkeys: { origin, name: 'Shop' }, mfa: true });
    door.apps.push(app);
    const { access_token: token, user } = await app.signUp();
    const context = await openBrowser();
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send('WebAuthn.enable');
    const options = {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    };
    await session.send('WebAuthn.addVirtualAuthenticator', { options });
    await page.goto(`${origin}/nothing`);
    const inBrowser = async (call, path, as) =>
      page.evaluate(
        `navigator.credentials.${call}({ publicKey: PublicKeyCredential.parse${call === 'get' ? 'Request' : 'Creation'}OptionsFromJSON(${(await app.post(path, {}, as)).text}) }).then((made) => made.toJSON(), (error) => error.name)`,
      );

    const added = await app
      .post('/auth/passkeys', await inBrowser('create', '/auth/passkeys/options', token), token)
      .expect(201);
    expect(added.body).toMatchObject({ name: 'Passkey', recoveryCodes: { length: 10 } });
    expect(await inBrowser('create', '/auth/passkeys/options', token)).toBe('InvalidStateError');
    const assertion = await inBrowser('get', '/auth/passkeys/login/options');
    const answer = await app.post('/auth/passkeys/login', assertion).expect(200);
    expect([answer.body.user.id, amrOf(answer), await outcome(app.post('/auth/passkeys/login', assertion))]).toEqual([
      user.id,
      ['hwk', 'mfa'],
      '401 credentials_invalid',
    ]);
    const { mfa_token, methods } = (await app.login().expect(403)).body;
    const second = await app
      .post('/auth/mfa/verify', { mfa_token, passkey: await inBrowser('get', '/auth/passkeys/login/options') })
      .expect(200);
    expect([methods, amrOf(second)]).toEqual([
      ['passkey', 'recovery'],
      ['pwd', 'hwk', 'mfa'],
    ]);
  });
});

describe.each([
  ['stored users', {}, 'express'],
  ['accounts.users', { users: Users }, 'fastify'],
])('passkeys with %s', (_, more, platform) => {
  it('are listed, renamed and removed by their owner alone, and go with the account', async () => {
    const app = await start(more, { platform });
    const [{ access_token: token, user }, { access_token: other }] = [await app.signUp(), await app.signUp('user2')];
    const [first, second] = [await addPasskey(app, token, { name: ' <Laptop> ' }), await addPasskey(app, token)];
    await app.login().expect(200);
    expect(amrOf(await first.login({ verifies: false }))).toEqual(['hwk']);
    const path = `/auth/passkeys/${second.id}`;
    expect([
      await outcome(app.call('patch', path, other).send({ name: 'x' })),
      await outcome(app.call('delete', path, other)),
      await outcome(app.call('patch', path, token).send({ name: 'a\nb' })),
    ]).toEqual(['404 not_found', '404 not_found', '400 validation_failed']);
    await app.call('patch', path, token).send({ name: 'Phone' }).expect(200);
    expect((await app.get('/auth/passkeys', token)).body).toMatchObject([
      { name: '<Laptop>', lastUsedAt: expect.any(String) },
      { name: 'Phone' },
    ]);
    await app.call('delete', path, token).expect(204);
    expect(await outcome(second.login())).toBe('401 credentials_invalid');
    await app.accounts.disable(user.id);
    expect(await outcome(first.login())).toBe('401 credentials_invalid');
    await app.accounts.enable(user.id);
    expect(await outcome(first.login())).toBe(200);
    await app.accounts.remove(user.id);
    await app.accounts.create({ id: user.id, username: 'user3' });
    expect(await outcome(first.login())).toBe('401 credentials_invalid');
  });
});

describe('passkeys', () => {
  it('refuse another origin, site, key, user or challenge, and a count that has not risen', async () => {
    const app = await start({ mfa: true });
    const [{ access_token: token }, { access_token: other }] = [await app.signUp(), await app.signUp('user2')];
    const [ours, theirs] = [await addPasskey(app, token), await addPasskey(app, other)];
    const wrong = [
      { origin: 'https://evil.example.test' },
      { rpId: 'evil.test' },
      { crossOrigin: true },
      { key: theirs.device.keys.privateKey },
      { userHandle: theirs.device.userHandle },
      { userHandle: null },
    ];
    for (const more of wrong)
      expect([more, await outcome(ours.login(more))]).toEqual([more, '401 credentials_invalid']);
    expect([
      await outcome(ours.login({ count: 5 })),
      await outcome(ours.login({ count: 5 })),
      await outcome(ours.login({ count: 0 })),
    ]).toEqual([200, '401 credentials_invalid', '401 credentials_invalid']);
    ours.device.count = 6;

    const options = async (as) => (await app.post('/auth/passkeys/options', {}, as)).body;
    const add = async (credential) => outcome(app.post('/auth/passkeys', credential, token));
    expect(
      await outcome(
        app.post('/auth/passkeys/login', ours.device.get({ ...(await options(token)), rpId: 'app.example.test' })),
      ),
    ).toBe('401 credentials_invalid');
    expect([
      await add(new Authenticator().create(await options(other))),
      await add(new Authenticator().create(await options(token), { format: 'android-key' })),
    ]).toEqual(['401 credentials_invalid', '401 credentials_invalid']);
    expect(await add(Object.assign(new Authenticator(), { id: theirs.device.id }).create(await options(token)))).toBe(
      '400 validation_failed',
    );
    const { mfa_token } = (await app.login()).body;
    expect(await outcome(app.post('/auth/mfa/verify', { mfa_token, passkey: await theirs.assert() }))).toBe(
      '401 credentials_invalid',
    );

    const good = await ours.assert();
    for (const body of [
      {},
      { ...good, id: 7 },
      { ...good, response: 'x' },
      { ...good, response: { ...good.response, clientDataJSON: 'AAAA' } },
      { ...good, response: { ...good.response, signature: '!' } },
    ])
      expect(await outcome(app.post('/auth/passkeys/login', body))).toBe('400 validation_failed');
    const late = await ours.assert({ count: 7 });
    await app.post('/auth/passkeys/login', good).expect(200);
    app.clock.advance(301);
    await app.post('/auth/passkeys/login', late).expect(401);
  });

  it('are not their own second factor, and meet a required one', async () => {
    const app = await start({ mfa: { required: true } });
    await app.register();
    const passkey = await addPasskey(app, undefined, { mfa_token: (await app.login().expect(403)).body.mfa_token });
    expect([amrOf({ body: passkey }), passkey.recoveryCodes.length]).toEqual([['pwd', 'hwk', 'mfa'], 10]);
    const { mfa_token, methods } = (await passkey.login({ verifies: false })).body;
    expect([
      methods,
      await outcome(app.post('/auth/mfa/verify', { mfa_token, passkey: await passkey.assert({ verifies: false }) })),
    ]).toEqual([['recovery'], '401 credentials_invalid']);
    const remove = () => outcome(app.call('delete', `/auth/passkeys/${passkey.id}`, passkey.access_token));
    expect(await remove()).toBe('409 last_sign_in_method');
    await enroll(app, passkey.access_token);
    expect(await remove()).toBe(204);
  });

  it("stay as an account's last way in, step it up, and are bounded", async () => {
    const app = await start();
    const { access_token: token } = await app.accounts.startSession(
      (await app.accounts.create({ username: 'user1' })).id,
    );
    const passkey = await addPasskey(app, token);
    expect(await outcome(app.call('delete', `/auth/passkeys/${passkey.id}`, token))).toBe('409 last_sign_in_method');
    app.clock.advance(302);
    expect(await outcome(app.post('/auth/passkeys/options', {}, token))).toBe('401 step_up_required');
    const stepUp = async (more) => app.post('/auth/reauthenticate', { passkey: await passkey.assert(more) }, token);
    expect([amrOf(await stepUp({ verifies: false })), amrOf(await stepUp())]).toEqual([['hwk'], ['hwk', 'mfa']]);
    const fresh = (await stepUp()).body.access_token;
    for (let count = 1; count < 20; count++) await addPasskey(app, fresh);
    await expect(addPasskey(app, fresh)).rejects.toThrow('409');
  });

  it.each([true, false])('are only a second factor after a reset, with emailVerified: %s', async (emailVerified) => {
    const mailer = new Postbox();
    const app = await start({ mailer });
    await app.accounts.create({ username: 'user1', email: 'a@example.test', password: PASSWORD, emailVerified });
    const passkey = await addPasskey(app, (await app.login()).body.access_token);
    await app.post('/auth/password/forgot', { email: 'a@example.test' });
    await app
      .post('/auth/password/reset', { token: await mailer.token('password-reset'), password: PASSWORD })
      .expect(204);
    expect(await outcome(passkey.login())).toBe('401 credentials_invalid');
    await app
      .post('/auth/reauthenticate', { passkey: await passkey.assert() }, (await app.login()).body.access_token)
      .expect(200);
    expect(await outcome(passkey.login())).toBe(200);
  });

  it('are no way round a directory', async () => {
    const app = await start({ credentials: { verify: ({ login }) => ({ subject: login }) } });
    const passkey = await addPasskey(app, (await app.login()).body.access_token);
    expect(await outcome(passkey.login())).toBe('401 credentials_invalid');
  });

  it.each([
    [true, 'origin: is required'],
    [{ origin: 'http://127.0.0.1:3000' }, 'has an IP address'],
    [{ origin: 'http://example.test' }, 'is not https:'],
    [{ origin: `${ORIGIN}/` }, 'is not an origin'],
    [{ origin: ORIGIN, rpId: 'ample.test' }, 'nor a domain above it'],
  ])('stop the boot for %j', async (passkeys, message) => {
    expect(await bootError({ accounts: { passkeys }, jwt: { secret: SECRET } })).toContain(message);
  });
});
