import { ssoOptions, withCustomers } from '../../support/sso.js';
import { setTimeout as sleep } from 'node:timers/promises';
import { googleSignIn } from 'nestjs-secured';
import { inspectorOf } from '../../../src/inspection/inspector.js';
import { PRIMARY_KEYS } from '../../../src/stores/sql/schema.js';
import { shapesOf } from '../../../src/stores/tables.js';
import { FEATURES } from '../../../src/wiring/feature-list.js';
import { startReceiver } from '../../support/receiver.js';
import { newSdk } from '../../support/apps.js';
import { breakableDatabase } from '../../support/breaker.js';
import { hurryJobs } from '../../support/jobs.js';
import { startGitHub } from '../../support/sign-in.js';
import { THOROUGH } from '../../support/thorough.js';
import { Users } from '../../support/users.js';
import { clientOf, startWorld } from '../../support/world.js';

// They say nothing about an account: counts of guesses and mails, locks, and the number that instances watch.
const BOOKKEEPING = [
  'auth_counters',
  'auth_directory_requests',
  'auth_revision',
  'auth_jobs',
  'auth_migrations',
  'auth_feature_migrations',
  'auth_signing_keys',
];
// Made on first use, or anew by each try of a ceremony or a mail. The loss of one takes nothing from anybody.
const INCIDENTAL =
  /^documents (.*-stamp|passkey-handle|user-fingerprint)$|^one_time_tokens (passkey-challenge|sign-in|authorization-code|invitation)$/;
// A mail that is tried again has another.
const MAILED = /^one_time_tokens (password-reset|email-verification|email-change|sign-in-(mail|link))$/;

const FEATURE_KEYS = new Map(
  FEATURES.flatMap(({ tables }) => (tables ? [...shapesOf(tables).values()] : [])).map(({ name, primaryKey }) => [
    name,
    primaryKey,
  ]),
);

class NumberedUsers extends Users {
  last = 0;

  async create(user) {
    return Object.assign(await super.create({ emailVerified: false, disabled: false, ...user }), { id: ++this.last });
  }

  async list({ role }) {
    return { items: this.rows.filter(({ roles }) => roles.includes(role)) };
  }
}

/** An application with every feature, on a database that can go away. `isCalling` gives it users and hooks of its own. */
export async function startCuttable(engine, { server, isCalling = false } = {}) {
  const database = await breakableDatabase(engine, { server });
  const { entry, stepsAt } = await startGitHub();
  const sdk = newSdk();
  const users = new NumberedUsers();
  const profiles = new Set();
  const hooks = { afterRegister: ({ id }) => void profiles.add(id), onRemove: ({ id }) => void profiles.delete(id) };
  const grants = ['authorization_code', 'refresh_token', 'device_code'];
  const { records, options } = ssoOptions({
    customRoles: true,
    ownInvitations: true,
    permissions: { admin: ['bill'] },
  });
  const world = await startWorld(
    {
      store: database.store,
      audit: { sink: 'store' },
      ...options,
      webhooks: { organizations: true },
      signIn: {
        github: entry,
        google: googleSignIn({ clientId: 'web', nativeClientIds: ['ios-app'], fetch: sdk.fetch }),
      },
      accounts: {
        ...{ mfa: { required: 'GUARDED' }, mail: { notices: true }, lockout: true, recentSignIn: '1d' },
        admin: { roles: ['SUPPORT', 'ADMIN'], impersonation: true, organizations: true },
        ...(isCalling && { users: Users, hooks }),
      },
      jwt: { expiresIn: '1d' },
      oauth: {
        ...{ registration: true, deviceUrl: '/device' },
        clients: [clientOf('partner', { grants }), clientOf('own', { firstParty: true })],
      },
    },
    { providers: [{ provide: Users, useValue: users }] },
  );
  const { breaker, query, queryAll = (all) => Promise.all(all.map(query)) } = database;
  const tables = (await database.tables()).filter((name) => !BOOKKEEPING.includes(name));

  /** Waits until no job is left, and no lock is reserved. */
  async function settle() {
    await inspectorOf(world.nest).auditIdle();
    for (let waited = 0; (await query('select id from auth_jobs')).length > 0; waited += 5) {
      if (waited > 15_000)
        throw new Error(`A job does not end: ${JSON.stringify(await query('select * from auth_jobs'))}`);
      if (waited % 20 === 10) await hurryJobs(world, query);
      await sleep(5);
    }
    expect(
      await query(`select name from auth_counters where name like 'lock%' and expires_at > ${world.clock.now()}`),
    ).toEqual([]);
  }

  /** Every row, by its kind and its key: ours, the application's, and the mails. */
  async function state() {
    await settle();
    const rows = new Map();
    const add = (kind, key, row) => rows.set(`${kind}\n${key}`, JSON.stringify(row));
    const contents = await queryAll(tables.map((table) => `select * from ${table}`));
    for (const [index, table] of tables.entries())
      for (const row of contents[index]) {
        // The record of a failure is no part of a change, unless that is why the change is made.
        if (row.action && row.action !== 'auth.refresh_replay' && JSON.parse(row.details).outcome !== 'success')
          continue;
        const kind = [table.slice('auth_'.length), row.action ?? row.purpose ?? row.kind].filter(Boolean).join(' ');
        add(kind, (PRIMARY_KEYS[table] ?? FEATURE_KEYS.get(table)).map((column) => row[column]).join(), row);
      }
    for (const row of users.rows) add('own users', row.id, row);
    for (const id of profiles) add('own profiles', id, id);
    for (const [index, { kind }] of world.mailer.mails.entries()) add(`mail ${kind}`, index, kind);
    return rows;
  }

  /** Keeps the tables short, and the limits out of the way. */
  const tidy = (...names) => Promise.all(names.map((name) => query(`delete from auth_${name}`)));
  return {
    ...withCustomers(stepsAt(world), records),
    receiver: await startReceiver(),
    sdk,
    breaker,
    state,
    settle,
    tidy,
  };
}

/** What has happened between two states, without what differs from one run to the next. */
function differences(before, after) {
  const counts = {};
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [kind] = name.split('\n');
    if (before.get(name) === after.get(name) || INCIDENTAL.test(kind)) continue;
    const verb = !after.has(name)
      ? 'removed'
      : before.has(name) && !kind.startsWith('revocations')
        ? 'changed'
        : 'written';
    const label = `${kind} ${verb}`;
    counts[label] = MAILED.test(kind) ? 1 : (counts[label] ?? 0) + 1;
  }
  return counts;
}

/**
 * Sends the recipe's request again and again, and lets the database go away at each of its statements in turn. It gives a line
 * for each cut that has left a part of the change. Without `THOROUGH`, it cuts each transaction only at its commit.
 */
export async function cutEverywhere(app, recipe) {
  async function prepare() {
    await app.tidy('counters', 'audit_events');
    const given = await recipe(app);
    return { ...(typeof given === 'function' ? { send: given } : given), before: await app.state() };
  }
  const uncut = await prepare();
  app.breaker.arm(undefined);
  const { status } = await uncut.send();
  const skipped = THOROUGH ? [] : numbersWithinTransactions(app.breaker.statements);
  expect(status).toBe(uncut.status ?? Math.min(status, 399));
  const whole = differences(uncut.before, await app.state());
  const firstChange = Object.fromEntries(Object.entries(whole).filter(([label]) => !uncut.later?.test(label)));

  const faults = [];
  let ready;
  async function cut(number, isRun) {
    ready ??= await prepare();
    await app.tidy('counters');
    app.breaker.arm(number, isRun);
    const answer = await ready.send();
    const { cutAt } = app.breaker;
    app.breaker.mend();
    const after = await app.state();
    const found = differences(ready.before, after);
    const isFailure = answer.status >= 500 || /[?&]error=/.test(answer.headers.location ?? '');
    const allowed = isFailure ? [{}, uncut.undone ?? {}, firstChange, whole] : [whole];
    if (!allowed.some((each) => isSame(each, found)) || !(isFailure ? answer.status !== 500 : answer.status === status))
      faults.push(
        `${answer.status} when cut ${isRun ? 'after' : 'at'} ${cutAt}: ${JSON.stringify(found)} of ${JSON.stringify(whole)}`,
      );
    // Where nothing has changed, the same request must work.
    if (
      !isFailure ||
      after.size !== ready.before.size ||
      [...after].some(([name, row]) => ready.before.get(name) !== row)
    )
      ready = undefined;
    return cutAt;
  }
  let number = 1;
  for (; ; number++) {
    if (skipped.includes(number)) continue;
    const statement = await cut(number, false);
    if (statement === undefined) break;
    if (statement === 'commit') await cut(number, true);
  }
  expect(number).toBeGreaterThan(1);
  return faults;
}

/** A cut at any of these loses the same transaction as one at its end does. So does one at the second of two reads outside. */
function numbersWithinTransactions(statements) {
  let isOpen = false;
  return statements.flatMap((sql, index) => {
    if (/^(begin|commit|rollback$)/.test(sql)) isOpen = sql.startsWith('begin');
    const isSecondRead = [sql, statements[index - 1]].every((each) => each?.startsWith('select'));
    return index > 0 && (isOpen || isSecondRead) ? [index + 1] : [];
  });
}

const isSame = (one, other) =>
  JSON.stringify(Object.entries(one).sort()) === JSON.stringify(Object.entries(other).sort());
