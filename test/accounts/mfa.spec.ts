import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Controller, Get, Post } from '@nestjs/common';
import { decodeJwt } from 'jose';
import { AccountsService, CurrentUser, googleSignIn, Login, saml, Secured } from 'nestjs-secured';
import { Secret } from 'otpauth';
import { FEATURES } from '../../src/wiring/feature-list.js';
import {
  bootError,
  eventually,
  outcome,
  PASSWORD,
  PLATFORMS,
  SECRET,
  startAccounts,
  temporaryFolder,
  TestClock,
} from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { project } from '../support/cli.js';
import { addPasskey, codeAt, enroll, mailedCode, ORIGIN } from '../support/factors.js';
import { newSdk } from '../support/apps.js';
import { Postbox } from '../support/postbox.js';
import { newCertificate } from '../support/programs.js';
import { metadataOf, responseTo, signInBySaml, SP } from '../support/saml.js';
import { describeWith, throwawayDatabase } from '../support/services.js';
import { startGitHub, startWithGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

const EMAIL = 'user7@example.test';

@Controller()
class Api {
  @Get('whoami') whoami(@CurrentUser() user) {
    return user;
  }
  @Secured({ mfa: true, maxAge: '5m' }) @Get('vault') vault() {}
  @Post('in') @Login() signIn() {}
}

async function start(accounts = {}, options = {}, setup = {}) {
  const app = await startAccounts({ mfa: true, rateLimit: false, ...accounts }, options, {
    controllers: [Api],
    providers: [Users],
    ...setup,
  });
  const pause = async () => (await app.login().expect(403)).body.mfa_token;
  const verify = async (code, token) => app.post('/auth/mfa/verify', { mfa_token: token ?? (await pause()), code });
  async function withFactor() {
    await app.post('/auth/register', { username: 'user1', email: EMAIL, password: PASSWORD }).expect(201);
    const session = (await app.login().expect(200)).body;
    return { ...session, ...(await enroll(app, session.access_token)) };
  }
  return { ...app, pause, verify, withFactor, accounts: app.nest.get(AccountsService) };
}

describeWith(['oathtool', 'zbarimg', 'chromium'], 'an authenticator app', () => {
  it('reads the QR code, and makes codes that confirm and sign in', async () => {
    const app = await start({ mfa: { issuer: 'Zoë & Co' } });
    const { access_token: token } = await app.signUp();
    const { qr, uri, secret } = (await app.post('/auth/mfa/totp', {}, token).expect(200)).body;
    const [page, file] = [await (await openBrowser()).newPage(), join(temporaryFolder(), 'qr.png')];
    await page.setContent(`<div style="width: 400px">${qr}</div>`);
    await page.screenshot({ path: file });
    const scanned = execFileSync('zbarimg', ['--quiet', '--raw', '--nodbus', file], { encoding: 'utf8' }).trim();
    expect([scanned, new URL(scanned).searchParams.get('issuer'), new URL(scanned).searchParams.get('secret')]).toEqual(
      [uri, 'Zoë & Co', secret],
    );
    const code = () =>
      execFileSync('oathtool', ['--totp', '--base32', `--now=@${Math.floor(app.clock.now() / 1000)}`, secret], {
        encoding: 'utf8',
      }).trim();
    await app.post('/auth/mfa/totp/confirm', { code: code() }, token).expect(200);
    app.clock.advance(30);
    expect(await outcome(app.verify(code()))).toBe(200);
  });
});

describe.each([
  ['stored users on Express', {}, 'express'],
  ['accounts.users on Fastify', { users: Users }, 'fastify'],
])('accounts.mfa with %s', (_, more, platform) => {
  it('changes nothing until confirmed, then ends the other sessions and pauses every login', async () => {
    const app = await start(more, {}, { platform });
    const { access_token: token, user } = await app.signUp();
    const { secret } = (await app.post('/auth/mfa/totp', {}, token).expect(200)).body;
    const other = (await app.login().expect(200)).body.access_token;
    const confirm = (code, as = token) => app.post('/auth/mfa/totp/confirm', { code }, as);
    const code = codeAt(secret);
    expect([await outcome(confirm(code, other)), await outcome(confirm(codeAt(secret, 0)))]).toEqual([
      '401 credentials_invalid',
      '401 credentials_invalid',
    ]);
    const { recoveryCodes } = (await confirm(code).expect(200)).body;
    expect([new Set(recoveryCodes).size, await outcome(app.get('/whoami', other))]).toEqual([10, '401 token_revoked']);
    await app
      .get('/auth/mfa', token)
      .expect(200, { methods: ['totp', 'recovery'], required: false, recoveryCodesLeft: 10 });

    const paused = await app.login().expect(403);
    expect(paused.body).toMatchObject({ errorCode: 'mfa_required', methods: ['totp', 'recovery'] });
    expect([
      await app.accounts.sessions(user.id),
      await outcome(app.get('/whoami', paused.body.mfa_token)),
    ]).toMatchObject([{ length: 1 }, '401 token_malformed']);
    expect(await outcome(app.verify(code, paused.body.mfa_token))).toBe('401 credentials_invalid');
    app.clock.advance(30);
    const { body } = await app.verify(codeAt(secret, app.clock.now()).replace(/^.../, '$& '), paused.body.mfa_token);
    expect([body.user.id, decodeJwt(body.access_token).amr]).toEqual([user.id, ['pwd', 'otp', 'mfa']]);
    await app.get('/vault', (await app.refresh(body.refresh_token)).body.access_token).expect(200);
    expect(await outcome(app.verify(recoveryCodes[0], paused.body.mfa_token))).toBe('401 credentials_invalid');

    // The application's table gives the next user the same id.
    await app.accounts.remove(user.id);
    await app.signUp();
  });

  it('keeps the factor through a password reset, which ends paused sign-ins as revokeSessions and disable do', async () => {
    const mailer = new Postbox();
    const app = await start({ ...more, mailer, mail: { notices: true } }, {}, { platform });
    const {
      user,
      recoveryCodes: [code],
    } = await app.withFactor();
    await mailer.take('factor-changed', EMAIL);
    const reset = async () => {
      await app.post('/auth/password/forgot', { email: EMAIL });
      await app
        .post('/auth/password/reset', { token: await mailer.token('password-reset'), password: PASSWORD })
        .expect(204);
    };
    const disable = async () => (await app.accounts.disable(user.id), app.accounts.enable(user.id));
    for (const end of [
      reset,
      () => app.accounts.revokeSessions(user.id),
      () => app.accounts.revokeAllSessions(),
      disable,
      () => app.clock.advance(301),
    ]) {
      const token = await app.pause();
      await end();
      expect(await outcome(app.verify(code, token))).toBe('401 credentials_invalid');
    }
    expect(await outcome(app.verify(code))).toBe(200);
  });
});

describe('accounts.mfa', () => {
  it('takes a recovery code once and in any letter case, and spends nothing on what is malformed', async () => {
    const app = await start({ lockout: { attempts: 2 } });
    const { recoveryCodes: codes, access_token: session } = await app.withFactor();
    const token = await app.pause();
    for (const code of [
      '12345',
      '1234567',
      'abcdef',
      '１２３４５６',
      123456,
      ['123456'],
      null,
      '',
      `${codes[0]}0`,
      '123\u0000456',
    ])
      expect([code, await outcome(app.verify(code, token))]).toEqual([code, '400 validation_failed']);
    expect(await outcome(app.post('/auth/mfa/verify', { code: codes[0] }))).toBe('400 validation_failed');
    expect([
      await outcome(app.verify(` ${codes[0].toUpperCase().replaceAll('-', ' ')}`, token)),
      await outcome(app.verify(codes[0])),
    ]).toEqual([200, '401 credentials_invalid']);
    const { recoveryCodes: fresh } = (await app.post('/auth/mfa/recovery-codes', {}, session).expect(200)).body;
    expect([await outcome(app.verify(fresh[0])), await outcome(app.verify(codes[1]))]).toEqual([
      200,
      '401 credentials_invalid',
    ]);
    await app.call('delete', '/auth/mfa/totp', session).expect(204);
    await app.get('/auth/mfa', session).expect(200, { methods: [], required: false, recoveryCodesLeft: 0 });
    await app.login().expect(200);
  });

  it('counts wrong codes per account, whatever the address, the token or the password, until an operator unlocks', async () => {
    const app = await start();
    const { user, next, secret, access_token: session } = await app.withFactor();
    const wrong = codeAt(secret, 0);
    for (let guess = 0; guess < 4; guess++)
      await app
        .post('/auth/mfa/verify', { mfa_token: await app.pause(), code: wrong })
        .set('X-Forwarded-For', `10.0.0.${guess}`)
        .expect(401);
    await app.post('/auth/reauthenticate', { code: wrong }, session).expect(401);
    await app.accounts.setPassword(user.id, PASSWORD);
    expect(await outcome(app.verify(next()))).toBe('429 account_locked');
    await app.accounts.unlock(user.id);
    expect(await outcome(app.verify(next()))).toBe(200);
  });

  it('steps up within a session, where a password alone never renews a second factor', async () => {
    const app = await start();
    const { access_token: token, next } = await app.withFactor();
    const after = async (body) => (await app.post('/auth/reauthenticate', body, token).expect(200)).body.access_token;
    await app
      .get('/vault', token)
      .expect(401)
      .expect('WWW-Authenticate', 'Bearer error="insufficient_user_authentication", max_age="300"');
    const strong = await after({ code: next() });
    await app.get('/vault', strong).expect(200);
    app.clock.advance(302);
    expect([
      await outcome(app.get('/vault', strong)),
      await outcome(app.call('delete', '/auth/mfa/totp', strong)),
      await outcome(app.post('/auth/mfa/totp', {}, strong)),
    ]).toEqual(Array(3).fill('401 step_up_required'));
    expect(await outcome(app.get('/vault', await after({ password: PASSWORD })))).toBe('401 step_up_required');
  });

  it.each(PLATFORMS)(
    'makes those with a required role enrol on %s, with a token that opens nothing else',
    async (platform) => {
      const app = await start(
        { mfa: { required: ['STAFF'] } },
        { roles: { hierarchy: { ADMIN: ['STAFF'] } } },
        { platform },
      );
      const { user, refresh_token: refresh } = await app.signUp();
      await app.accounts.setRoles(user.id, ['ADMIN']);
      expect(await outcome(app.refresh(refresh))).toBe('401 refresh_invalid');
      const [{ body }, rival] = [await app.login().expect(403), { mfa_token: await app.pause() }];
      const paused = { mfa_token: body.mfa_token };
      expect(body).toMatchObject({ errorCode: 'mfa_enrollment_required', methods: ['totp'] });
      expect([
        await outcome(app.verify('123456', body.mfa_token)),
        await outcome(app.post('/auth/mfa/recovery-codes', paused)),
        await outcome(app.post('/auth/mfa/totp', { mfa_token: 'x' })),
      ]).toEqual(['401 credentials_invalid', '401 token_missing', '401 credentials_invalid']);
      const { secret } = (await app.post('/auth/mfa/totp', rival).expect(200)).body;
      const done = await enroll(app, undefined, paused);
      expect([done.user.id, done.recoveryCodes.length, await outcome(app.get('/vault', done.access_token))]).toEqual([
        user.id,
        10,
        200,
      ]);
      expect(await outcome(app.post('/auth/mfa/totp/confirm', { ...rival, code: codeAt(secret) }))).toBe(
        '401 credentials_invalid',
      );
      // The token of a sign-in that waits for the factor must not replace the factor.
      expect(await outcome(app.post('/auth/mfa/totp', { mfa_token: await app.pause() }))).toBe(
        '401 credentials_invalid',
      );
      expect(await outcome(app.call('delete', '/auth/mfa/totp', done.access_token))).toBe('409 last_sign_in_method');
    },
  );

  it('lets an account without a password enrol, step up and recover', async () => {
    const app = await startWithGitHub({}, { mfa: true }, {}, { controllers: [Api] });
    const signIn = async () => app.exchange(app.codeOf(await app.callbackAfter(await app.begin())));
    const { access_token: token } = (await signIn()).body;
    const { next, recoveryCodes } = await enroll(app, token);
    await app
      .get('/vault', (await app.post('/auth/reauthenticate', { code: next() }, token).expect(200)).body.access_token)
      .expect(200);
    await app
      .post('/auth/reauthenticate', { code: app.codeOf(await app.callbackAfter(await app.begin())) }, token)
      .expect(200);
    const { body } = await app
      .post('/auth/mfa/verify', { mfa_token: (await signIn()).body.mfa_token, code: recoveryCodes[0] })
      .expect(200);
    expect(decodeJwt(body.access_token).amr).toEqual(['fed', 'otp', 'mfa']);
  });

  it('stores nothing usable, and moves every secret to a new keyEncryptionSecret at boot', async () => {
    const [{ url: store, query, tables }, clock] = [await throwawayDatabase('sqlite'), new TestClock()];
    const [OLD, NEW] = [`old ${SECRET}`, `new ${SECRET}`];
    const under = (keyEncryptionSecret) =>
      start({}, { store, jwt: { secret: SECRET, keyEncryptionSecret } }, { clock });
    const { secret, recoveryCodes, next } = await (await under(OLD)).withFactor();
    const dump = JSON.stringify(
      await Promise.all((await tables()).map((table) => query(`select * from ${table}`))),
    ).toLowerCase();
    for (const text of [secret, Secret.fromBase32(secret).hex, recoveryCodes[0], recoveryCodes[0].replaceAll('-', '')])
      expect(dump).not.toContain(text.toLowerCase());

    const lost = await under(NEW);
    expect([await outcome(lost.verify(next())), await outcome(lost.verify(recoveryCodes[0]))]).toEqual([
      '503 store_unavailable',
      200,
    ]);
    expect(lost.logs.join()).toContain('of 1 account(s) is encrypted with another secret');
    expect((await under([NEW, OLD])).logs.join()).toContain('1 encrypted anew');
    expect(await outcome((await under(NEW)).verify(next()))).toBe(200);
    expect(await bootError({ accounts: { mfa: true }, store: 'postgres://127.0.0.1/none' })).toContain(
      'accounts.mfa: stores secrets',
    );
  });

  it('is reset by an operator from the command line, and that is audited', async () => {
    const [{ url: store, query }, folder] = [await throwawayDatabase('sqlite'), project()];
    const app = await start({}, { store });
    const { access_token: token, user } = await app.withFactor();
    folder.build({ accounts: { mfa: true }, jwt: { secret: SECRET }, store, audit: { sink: 'store' } });
    expect(await folder.run('user mfa reset user1')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Removed the second factors of user1'),
    });
    expect(await query('select user_id, action from auth_audit_events')).toEqual([
      { user_id: user.id, action: 'auth.mfa_reset' },
    ]);
    await app.login().expect(200);
    await eventually(() => app.get('/whoami', token).expect(401));
    folder.build({ accounts: true, jwt: { secret: SECRET }, store, audit: true });
    expect((await folder.run('user mfa reset user1')).stderr).toMatch(/Audit: .*"auth.mfa_reset"/);
  });
});

describeWith(['openssl'], 'no way in skips the second factor', () => {
  const password = { username: 'user1', password: PASSWORD };
  const service = (work) => (app) =>
    work(app.accounts, app).then(
      (body) => ({ status: 200, body }),
      (error) => ({ status: error.getStatus(), body: error.getResponse() }),
    );

  /** For each file that hands a proof to the pipeline, every way that leads there. */
  const sdk = newSdk();
  const WAYS = {
    // Before the reset, which suspends it.
    'features/passkeys/start-passkeys.ts': {
      'a passkey without user verification': (app) => app.passkey.login({ verifies: false }),
    },
    'features/password/login-endpoint.ts': {
      login: (app) => app.post('/auth/login', password),
      '@Login': (app) => app.post('/in', password),
      async 'a password reset'(app) {
        await app.post('/auth/password/forgot', { email: EMAIL });
        await app
          .post('/auth/password/reset', { token: await app.mailer.token('password-reset'), password: PASSWORD })
          .expect(204, '');
        return app.post('/auth/login', password);
      },
    },
    'accounts/sign-in/password-sign-in.ts': { 'accounts.credentials, as LDAP': (app) => app.login('remote') },
    'accounts/account-calls.ts': {
      'AccountsService.login': service((accounts) => accounts.login({ login: 'user1', password: PASSWORD })),
      'AccountsService.startSession': service((accounts, { id }) => accounts.startSession(id)),
    },
    'features/basic/basic-check.ts': { Basic: (app) => app.get('/whoami').auth('user1', PASSWORD) },
    'features/openid-provider/grants/password.ts': {
      'the password grant': (app) =>
        app
          .call('post', '/oauth/token')
          .auth('cli', SECRET)
          .type('form')
          .send({ grant_type: 'password', ...password }),
    },
    'features/providers/app-sign-in.ts': {
      "an app's ID token": async (app) => app.post('/auth/sign-in/google/token', await sdk.proof({ email: EMAIL })),
    },
    'federation/sign-in-ending.ts': {
      provider: async (app) => app.follow(await app.callbackAfter(await app.begin())),
      async SAML(app) {
        const respond = (request) => responseTo(request, { attributes: { email: EMAIL } });
        return app.follow((await signInBySaml(app, app.idp, respond)).answer);
      },
    },
    'features/email-code/start-email-code.ts': {
      async 'a mailed code'(app) {
        const { challenge, code } = await mailedCode(app, app.mailer, EMAIL);
        return app.post('/auth/email/login', { challenge, code });
      },
      'a mailed link': async (app) =>
        app.post('/auth/email/login', { token: (await mailedCode(app, app.mailer, EMAIL)).token }),
    },

    // It begins with a session, and so after the factor. The test with oauth2-proxy goes that way.
    'features/openid-provider/grants/approved.ts': {},
    // A new account has no factor. The last test has it under `required`.
    'features/password/register-endpoint.ts': {},
  };

  it('knows every file that signs anyone in, and every feature', () => {
    const source = new URL('../../src/', import.meta.url);
    const callers = readdirSync(source, { recursive: true }).filter(
      (name) =>
        name.endsWith('.ts') &&
        /(pipeline|signIn)\s*\.(run|admit|delegate)\(/i.test(readFileSync(new URL(name, source), 'utf8')),
    );
    expect(callers.sort()).toEqual(Object.keys(WAYS).sort());
    const options = FEATURES.flatMap((feature) => feature.options?.accounts ?? []);
    // The pages call the endpoints, and an administrator's token as another user is no sign-in.
    expect(
      options.filter((name) => !(name in EVERYTHING) && !['devUser', 'me', 'pages', 'admin', 'captcha'].includes(name)),
    ).toEqual([]);
  });

  const EVERYTHING = {
    ...{
      mfa: true,
      basic: true,
      emailCode: true,
      selfService: true,
      signInOnRegister: true,
      passkeys: { origin: ORIGIN },
    },
    credentials: { verify: ({ login }) => login === 'remote' && { subject: login, username: login } },
  };

  it.each([
    ['tokens', false],
    ['cookies', true],
  ])('holds with %s', async (_, cookies) => {
    const [mailer, idp, { entry, stepsAt }] = [
      new Postbox(),
      newCertificate(temporaryFolder(), 'idp'),
      await startGitHub(),
    ];
    const signIn = {
      github: entry,
      google: googleSignIn({ clientId: 'web', nativeClientIds: ['ios-app'], fetch: sdk.fetch }),
      corp: saml({ entityId: SP, metadata: metadataOf(idp), allowedDomains: ['example.test'] }),
    };
    const oauth = { clients: [{ id: 'cli', secret: SECRET, grants: ['password'] }] };
    const app = stepsAt(await start({ ...EVERYTHING, mailer, cookies }, { signIn, oauth }));
    const { id } = await app.accounts.create({ ...password, email: EMAIL, emailVerified: true });
    const sessions = [
      await app.accounts.startSession(id),
      await app.accounts.login({ login: 'remote', password: PASSWORD }),
    ];
    const passkey = await addPasskey(app, sessions[0].access_token);
    for (const { access_token: token } of sessions) await enroll(app, token);
    await app.accounts.revokeAllSessions();
    const follow = (answer) => app.exchange(app.codeOf(answer));

    for (const [name, way] of Object.values(WAYS).flatMap(Object.entries)) {
      const { body } = await way({ ...app, id, mailer, idp, passkey, follow });
      const begun = (await Promise.all(sessions.map(({ user }) => app.accounts.sessions(user.id)))).flat();
      expect([name, body.errorCode, begun]).toEqual([name, 'mfa_required', []]);
      expect([name, 'mfa_token' in body]).toEqual([name, !['Basic', 'the password grant'].includes(name)]);
    }
  });

  it('holds at sign-up where a factor is required', async () => {
    const app = await start({ mfa: { required: true }, signInOnRegister: true, basic: true });
    const { body } = await app.register().expect(201);
    expect([body.access_token, await outcome(app.get('/whoami').auth('user1', PASSWORD))]).toEqual([
      undefined,
      '403 mfa_enrollment_required',
    ]);
  });
});
