import fc from 'fast-check';
import { openStore } from '../../src/stores/open-store.js';
import { onCleanup, startAccounts } from '../support/app.js';
import { enroll, mailedCode } from '../support/factors.js';
import { Postbox } from '../support/postbox.js';
import { holds, TIMEOUT } from '../support/properties.js';
import { startGitHub } from '../support/sign-in.js';
import { newWorld, outcomesOf, RULES } from './account-model.js';

const at = (...actions) => fc.record({ action: fc.constantFrom(...actions), instance: fc.constantFrom(0, 1) });
const single = fc.tuple(
  at(
    ...Object.keys(RULES),
    'login',
    'provider',
    'link',
    'exchange',
    'confirm',
    'reset',
    'enroll',
    'enroll',
    'verify',
    'verify',
  ),
);
/** A way in, and something that must end it. */
const race = fc.tuple(
  at('change', 'change', 'login', 'refresh', 'exchange', 'link', 'verify', 'verify', 'key'),
  at('reset', 'reset', 'disable', 'remove', 'resetMfa'),
);
const plans = fc.array(fc.oneof({ weight: 3, arbitrary: single }, race), { minLength: 4, maxLength: 9 });

/** Two instances on one store. Calls of the store and the hasher wait for `turns.scheduler`, where there is one. */
async function startInstances(turns, mailer, hasTransactions) {
  const turn = () => turns.scheduler?.schedule(Promise.resolve());
  const opened = await openStore(
    { location: { engine: 'sqlite', path: ':memory:' }, tablePrefix: 'auth_', migrate: true },
    0,
  );
  onCleanup(() => opened.close());
  for (const part of ['accounts', 'sessions', 'documents', 'oneTimeTokens'].map((name) => opened.store[name])) {
    for (const name of ['find', 'findById', 'insert', 'update', 'remove', 'renew', 'take'].filter(
      (each) => part[each],
    )) {
      const real = part[name].bind(part);
      part[name] = async (...args) => (await turn(), real(...args));
    }
  }
  const hasher = {
    hash: async (text) => (await turn(), `=${text}`),
    verify: async (text, hash) => (await turn(), hash === `=${text}`),
  };
  const accounts = {
    mailer,
    mfa: true,
    emailCode: true,
    rateLimit: false,
    lockout: false,
    password: { hasher, minLength: 8 },
  };
  const { entry, stepsAt } = await startGitHub();
  const start = async () =>
    stepsAt(
      await startAccounts(accounts, {
        store: { ...opened.store, ...(!hasTransactions && { transactions: undefined }) },
        apiKeys: true,
        tokenCache: false,
        signIn: { github: entry },
      }),
    );
  return [await start(), await start()];
}

/** Does to a real account what the model's steps describe, and keeps what it is given under their ids. */
class Person {
  sessions = new Map();
  codes = new Map();
  pauses = new Map();
  keys = new Map();
  recoveryCodes = [];
  passwords = [];

  constructor(number, mailer) {
    Object.assign(this, { mailer, email: `user${number}@example.test` });
    this.owner = { user: { id: `owner${number}` }, email: { email: this.email, verified: true } };
    this.other = { user: { id: `other${number}` }, email: { email: `other${number}@example.test`, verified: true } };
  }

  /** Fetches what the step needs, and gives the step itself. Nothing where it makes no sense. */
  async prepare(app, { action, id, password, session, code, pause }, { account, links }) {
    const { email, mailer } = this;
    const tokens = this.sessions.get(session);
    const keepSession = ({ ok, body }) =>
      // An identity whose link lost a race gets an account of its own.
      ok
        ? body.user.email === email && this.sessions.set(id, body)
        : body.mfa_token && this.pauses.set(id, body.mfa_token);
    const through = async (begun, who) => {
      const answer = begun.status < 400 && (await app.callbackAfter(begun, 'github', who));
      if (answer.status === 302) this.codes.set(id, app.codeOf(answer));
    };
    if (['register', 'change', 'reset'].includes(action)) this.passwords.push(id);
    if (action === 'register') return () => app.post('/auth/register', { email, password: id });
    if (action === 'provider') return async () => through(await app.begin(), this.owner);
    if (action === 'exchange') return code && (() => app.exchange(this.take(code)).then(keepSession));
    if (action === 'verify') {
      const body = { mfa_token: this.pauses.get(pause), code: this.recoveryCodes.pop() };
      this.pauses.delete(pause);
      return pause && (() => app.post('/auth/mfa/verify', body).then(keepSession));
    }
    if (!account) return undefined;
    if (action === 'key')
      return (
        tokens &&
        (() =>
          app
            .post('/auth/api-keys', { name: id }, tokens.access_token)
            .then(({ ok, body }) => ok && this.keys.set(id, body.key)))
      );
    if (action === 'enroll') {
      const keep = ({ recoveryCodes }) => (this.recoveryCodes = recoveryCodes);
      return tokens && (() => enroll(app, tokens.access_token).then(keep, () => undefined));
    }
    if (action === 'mailed') {
      if (account.disabled) return undefined;
      const { token } = await mailedCode(app, mailer, email);
      return () => app.post('/auth/email/login', { token }).then(keepSession);
    }
    if (action === 'login') return () => app.login(email, password ?? 'has none').then(keepSession);
    if (action === 'linked') return links.other && (async () => through(await app.begin(), this.other));
    if (action === 'link') return tokens && (async () => through(await app.link(tokens.access_token), this.other));
    if (action === 'refresh') return tokens && (() => this.isLive(app, session));
    if (action === 'change') {
      const body = { currentPassword: password ?? 'has none', newPassword: id };
      const keep = (answer) => answer.body.access_token && this.sessions.set(session, answer.body);
      return tokens && (() => app.post('/auth/password/change', body, tokens.access_token).then(keep));
    }
    if (action === 'confirm' || action === 'reset') {
      if (account.disabled || (action === 'confirm' && account.verified)) return undefined;
      const [ask, kind, use] =
        action === 'reset'
          ? ['password/forgot', 'password-reset', 'password/reset']
          : ['email/resend', 'email-verification', 'email/verify'];
      mailer.mails.length = 0;
      await app.post(`/auth/${ask}`, { email }).expect(202);
      const token = await mailer.token(kind, email);
      return () => app.post(`/auth/${use}`, { token, ...(action === 'reset' && { password: id }) });
    }
    const { id: accountId } = await app.accounts.find(email);
    return () => app.accounts[action](accountId);
  }

  take(id) {
    const code = this.codes.get(id);
    this.codes.delete(id);
    return code;
  }

  async isLive(app, id) {
    const { ok, body } = await app.refresh(this.sessions.get(id).refresh_token);
    if (ok) this.sessions.set(id, body);
    return ok;
  }

  /** The sessions and the password that let someone in now. */
  async access(app) {
    const found = { sessions: [], keys: [], passwords: [] };
    for (const [id, key] of this.keys) if ((await app.get('/whoami', key)).ok) found.keys.push(id);
    for (const id of this.sessions.keys()) if (await this.isLive(app, id)) found.sessions.push(id);
    for (const password of this.passwords)
      if ([200, 403].includes((await app.login(this.email, password)).status)) found.passwords.push(password);
    return found;
  }
}

const accessIn = ({ account, sessions, keys }) => ({
  sessions,
  keys: account?.disabled ? [] : keys,
  passwords: account?.password && !account.disabled ? [account.password] : [],
});

it.each(['with transactions', 'with leases'])(
  '%s, gives a session to nobody but those whom the model gives one, however the steps interleave on two instances',
  async (way) => {
    const [turns, mailer] = [{}, new Postbox()];
    const apps = await startInstances(turns, mailer, way === 'with transactions');
    let people = 0;

    const property = fc.asyncProperty(fc.scheduler(), plans, async (scheduler, plan) => {
      const person = new Person(++people, mailer);
      let [worlds, steps] = [[newWorld()], 0];

      async function run(batch) {
        const [world] = worlds;
        const latest = {
          pause: [...person.pauses.keys()].at(-1),
          session: [...person.sessions.keys()].at(-1),
          code: [...person.codes.keys()].at(-1),
        };
        const ready = [];
        for (const { action, instance } of batch) {
          const step = { action, id: `${action} step ${++steps}`, password: world.account?.password, ...latest };
          const perform = await person.prepare(apps[instance], step, world);
          if (perform) ready.push({ step, perform });
        }
        if (ready.length === 0) return;
        turns.scheduler = ready.length > 1 ? scheduler : undefined;
        const [, second] = await scheduler.waitFor(Promise.all(ready.map(({ perform }) => perform())));
        // A change that is over before a reset begins has cancelled the reset's link, and the reset says so.
        if (second?.status === 400) ready.pop();
        turns.scheduler = undefined;
        await scheduler.waitIdle();

        const possible = worlds.flatMap((each) =>
          outcomesOf(
            each,
            ready.map(({ step }) => step),
          ),
        );
        const found = await person.access(apps[steps % 2]);
        expect(possible.map(accessIn)).toContainEqual(found);
        worlds = possible.filter((each) => JSON.stringify(accessIn(each)) === JSON.stringify(found));
      }

      for (const action of ['register', 'login']) await run([{ action, instance: 0 }]);
      for (const batch of plan) await run(batch);
      while (person.codes.size > 0) await run([{ action: 'exchange', instance: 1 }]);
      while (person.pauses.size > 0) await run([{ action: 'verify', instance: 0 }]);
    });
    await holds(60, property);
  },
  4 * TIMEOUT,
);
