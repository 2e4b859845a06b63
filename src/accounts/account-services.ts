import type { Type } from '@nestjs/common';
import type { AccessDecider } from '../access/access-decider.js';
import type { Refusals } from '../access/refusals.js';
import type { RouteSource } from '../access/route-table.js';
import type { Clock } from '../core/clock.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { RoleModel } from '../identity/role-model.js';
import { getterOf, type ProviderFinder } from '../nest/provider-finder.js';
import type { CallerAddresses } from '../rate-limit/caller-addresses.js';
import type { RateCounters } from '../rate-limit/rate-counters.js';
import type { AuthStore, CounterStore } from '../stores/auth-store.js';
import type { AccountEvents } from '../stores/changes/account-events.js';
import type { Changes } from '../stores/changes/changes.js';
import { ExclusiveWork } from '../stores/jobs/exclusive-work.js';
import type { SecretBox } from '../stores/keys/secret-box.js';
import type { RedisConnection } from '../stores/redis/redis-connection.js';
import { RedisCounterStore } from '../stores/redis/redis-counter-store.js';
import { RevocationChannel } from '../stores/redis/revocation-channel.js';
import type { Storage } from '../stores/storage.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { TokenSigner } from '../tokens/token-signer.js';
import type { Account } from './account.js';
import { ExternalPasswords } from './credentials/external-passwords.js';
import { Lockouts } from './credentials/lockouts.js';
import { PasswordChanges } from './credentials/password-changes.js';
import { PasswordCheck, type PasswordSource } from './credentials/password-check.js';
import { PasswordPolicy } from './credentials/password-policy.js';
import type { Passwords } from './credentials/passwords.js';
import { EndpointCalls } from './endpoints/endpoint-calls.js';
import { EndpointLimiter } from './endpoints/endpoint-limiter.js';
import type { Action } from './endpoints/endpoint.js';
import { OwnAccounts } from './endpoints/own-accounts.js';
import { Enrollment } from './factors/enrollment.js';
import { Factors } from './factors/factors.js';
import { AccountStates } from './lifecycle/account-states.js';
import { Endings } from './lifecycle/endings.js';
import type { MailSettings } from './mail/mail.options.js';
import { type EmailConfirmation, MailedTokens } from './mail/mailed-tokens.js';
import type { Mailer } from './mail/mailer.js';
import { Outbox } from './mail/outbox.js';
import { smtpMailer } from './mail/smtp-mailer.js';
import { AccountPrincipals } from './sessions/account-principals.js';
import { Revoker } from './sessions/revoker.js';
import { SessionRenewal } from './sessions/session-renewal.js';
import { SessionTokens } from './sessions/session-tokens.js';
import { Sessions } from './sessions/sessions.js';
import { Subjects } from './sessions/subject.js';
import { TokenCookies } from './sessions/token-cookies.js';
import type { AccountsSettings } from './shared.options.js';
import { PasswordSignIn } from './sign-in/password-sign-in.js';
import { PausedSignIns } from './sign-in/paused-sign-ins.js';
import { SignInAnswers } from './sign-in/sign-in-answers.js';
import { SignInPipeline } from './sign-in/sign-in-pipeline.js';
import type { Reproof, SignInMethod } from './sign-in/sign-in.js';
import { AccountCreation } from './users/account-creation.js';
import { AccountEditor } from './users/account-editor.js';
import { HookRunner } from './users/account-hooks.js';
import { AccountRemoval } from './users/account-removal.js';
import { AccountUpdates } from './users/account-updates.js';
import { UserBinder } from './users/bind-users.js';
import { EmailOwnership } from './users/email-ownership.js';
import { FormerNames } from './users/former-names.js';
import { IdentityLinks } from './users/identity-links.js';
import { OutsideChanges } from './users/outside-changes.js';
import type { SharedByFeatures, SignUpStep } from './users/shared-by-features.js';
import { SignUpUndo } from './users/sign-up-undo.js';
import { StoredUsers } from './users/stored-users.js';
import { Unlinking } from './users/unlinking.js';
import { unverifiedEmailOf, type UserSource } from './users/user-source.js';

/** What the rest of the module gives to accounts. */
export interface ModuleServices {
  readonly jwt: JwtSettings<Account>;
  readonly roles: RoleModel;
  /** What the ids of callers begin with who are not from our own tokens. An empty one stands for any id. */
  readonly outsidePrefixes: readonly string[];
  readonly trustedOrigins: readonly string[];
  readonly storage: Storage;
  readonly redis: RedisConnection | undefined;
  readonly signer: TokenSigner;
  readonly revocations: RevocationList;
  readonly identity: RequestIdentity;
  readonly passwords: Passwords;
  readonly providers: ProviderFinder;
  readonly counters: RateCounters;
  readonly addresses: CallerAddresses;
  readonly refusals: Refusals;
  readonly events: AccountEvents;
  readonly secrets: SecretBox;
  readonly decider: AccessDecider;
  /** Only to be called after the boot. */
  readonly routes: () => RouteSource;
  /** With the audit sink `store`. */
  readonly auditTrail: { query(query: object): Promise<{ id: string }[]> } | undefined;
  readonly clock: Clock;
}

/** What features share. Only code that wires things sees all of it: a class is handed what it uses. */
export interface AccountServices extends ModuleServices {
  /** It reads and writes within the change that is under way. */
  readonly store: AuthStore;
  readonly users: UserSource;
  readonly binder: UserBinder;
  readonly changes: Changes;
  readonly exclusive: ExclusiveWork;
  readonly hooks: HookRunner;
  readonly signUpUndo: SignUpUndo;
  readonly removal: AccountRemoval;
  readonly creation: AccountCreation;
  readonly editor: AccountEditor;
  readonly updates: AccountUpdates;
  readonly links: IdentityLinks;
  readonly unlinking: Unlinking;
  readonly ownership: EmailOwnership;
  readonly outsideChanges: OutsideChanges;

  readonly policy: PasswordPolicy;
  readonly lockouts: Lockouts;
  /** The users of `accounts`, under its lockout. */
  readonly passwordSource: PasswordSource;
  readonly externalPasswords: ExternalPasswords;
  readonly passwordCheck: PasswordCheck;
  readonly passwordChanges: PasswordChanges;

  readonly revoker: Revoker;
  readonly endings: Endings;
  readonly states: AccountStates;
  readonly principals: AccountPrincipals;
  readonly sessions: Sessions;
  readonly renewal: SessionRenewal;
  readonly subjects: Subjects;
  readonly cookies: TokenCookies | undefined;

  readonly limiter: EndpointLimiter;
  readonly pipeline: SignInPipeline;
  readonly passwordSignIn: PasswordSignIn;
  readonly answers: SignInAnswers;
  /** Features add to it. */
  readonly signInMethods: SignInMethod[];
  /** Features add to it. */
  readonly reproofs: Reproof[];
  /** Features add to it. */
  readonly signUpSteps: SignUpStep[];
  readonly shared: SharedByFeatures;
  readonly callers: OwnAccounts;
  /** Of all features, by endpoint. */
  readonly actions: Map<string, Action>;
  readonly endpointCalls: EndpointCalls;
  readonly factors: Factors;
  readonly enrollment: Enrollment;

  readonly mailedTokens: MailedTokens;
  readonly outbox: Outbox | undefined;
  /** Features add to it. */
  readonly emailConfirmations: EmailConfirmation[];
}

/** `ownUsers` is the application's provider whose users have sessions here. */
export async function createAccountServices(
  module: ModuleServices,
  settings: AccountsSettings,
  ownUsers: Type | undefined,
): Promise<AccountServices> {
  const { jwt, roles, redis, signer, revocations, passwords, providers, events, clock } = module;
  const { changes, jobs } = module.storage;
  const { store } = changes;
  const { mail, refresh } = settings;
  const counters: CounterStore = redis ? new RedisCounterStore(redis, store.counters) : store.counters;

  const revoker = await startRevoker(module, refresh.lifetimeMs);
  const links = new IdentityLinks(changes);
  const endings = new Endings(changes, jobs, revoker, links, clock);
  const binder = new UserBinder(providers, changes, jobs, endings);
  const users = settings.users
    ? binder.bind('accounts.users', {
        type: settings.users,
        find: 'findByLogin',
        findById: 'findById',
        create: 'create',
      })
    : new StoredUsers(store, clock);
  const hooks = new HookRunner(settings.hooks && getterOf(settings.hooks, providers), changes);
  const signUpUndo = new SignUpUndo(users, binder, store, jobs, hooks, endings);
  const ownership = new EmailOwnership(store);
  const states = new AccountStates();
  if (settings.requireVerifiedEmail) states.tests.addressUnconfirmed = unverifiedEmailOf;
  const outsideChanges = new OutsideChanges(users, changes, endings);
  const formerNames = new FormerNames(changes, revoker, clock);

  const mailedTokens = new MailedTokens(changes, users, revoker.recoveryStamps, outsideChanges, clock);
  const outbox = mail && new Outbox(await mailerOf(mail, module), mailedTokens, changes, jobs, mail, clock);

  const policy = await PasswordPolicy.create(settings.passwordPolicy);
  const lockouts = new Lockouts(counters, revoker, revocations, clock);
  const externalPasswords = new ExternalPasswords();
  const passwordSource = { users, lockout: lockouts.create(settings.lockout), external: externalPasswords };
  const passwordCheck = new PasswordCheck(passwords, changes, outsideChanges, events, clock);

  const tokens = new SessionTokens(signer, jwt, refresh);
  const sessions = new Sessions(store.sessions, tokens, revoker, revocations, clock);
  const subjects = new Subjects(users);
  const cookies =
    settings.cookies &&
    new TokenCookies(settings.cookies, Math.max(Math.ceil(refresh.lifetimeMs / 1000), jwt.expiresInSeconds));
  const limiter = new EndpointLimiter(
    settings.rateLimit,
    module.counters,
    module.addresses,
    cookies && module.trustedOrigins,
  );
  const paused = new PausedSignIns(changes, subjects, revoker.signInStamps, clock);
  const pipeline = new SignInPipeline(
    changes,
    sessions,
    paused,
    outsideChanges,
    hooks,
    events,
    settings.requireVerifiedEmail,
  );

  const answers = new SignInAnswers(cookies);
  const callers = new OwnAccounts(sessions, users, limiter);
  const actions = new Map<string, Action>();
  const factors = new Factors(store, users, changes, revoker, endings, lockouts, outbox, events, clock);

  return {
    ...module,
    store,
    users,
    binder,
    changes,
    exclusive: new ExclusiveWork(changes, jobs),
    hooks,
    signUpUndo,
    removal: new AccountRemoval(users, changes, jobs, endings, lockouts, hooks, events),
    links,
    ownership,
    outsideChanges,
    policy,
    lockouts,
    passwordSource,
    externalPasswords,
    passwordCheck,
    revoker,
    endings,
    states,
    principals: new AccountPrincipals(jwt, roles),
    sessions,
    subjects,
    cookies,
    limiter,
    pipeline,
    mailedTokens,
    outbox,
    creation: new AccountCreation(
      users,
      passwords,
      passwordCheck.failureTime,
      policy,
      hooks,
      changes,
      signUpUndo,
      outsideChanges,
      ownership,
      formerNames,
      events,
      {
        defaultRoles: roles.defaults,
        ownUsers,
      },
      clock,
    ),
    editor: new AccountEditor(users, changes, endings, lockouts, hooks, events, ownUsers !== undefined),
    updates: new AccountUpdates(
      users,
      changes,
      formerNames,
      ownership,
      revoker,
      endings,
      outsideChanges,
      outbox,
      hooks,
      events,
      settings.requireVerifiedEmail,
    ),
    unlinking: new Unlinking(users, links, changes, revoker, events),
    passwordChanges: new PasswordChanges(
      users,
      passwords,
      changes,
      endings,
      ownership,
      outsideChanges,
      lockouts,
      outbox,
      hooks,
      events,
      externalPasswords,
    ),
    renewal: new SessionRenewal(changes, sessions, subjects, tokens, revoker, outsideChanges, settings, events, clock),
    passwordSignIn: new PasswordSignIn(passwordSource, passwordCheck, pipeline, limiter),
    answers,
    callers,
    factors,
    enrollment: new Enrollment(factors, callers, pipeline, answers, limiter, changes),
    actions,
    endpointCalls: new EndpointCalls(actions, module.routes, module.decider, module.refusals),
    signInMethods: [],
    reproofs: [],
    signUpSteps: [],
    shared: {},
    emailConfirmations: [],
  };
}

async function mailerOf(mail: MailSettings, { providers, storage }: ModuleServices): Promise<() => Mailer> {
  if (typeof mail.mailer !== 'string') return getterOf(mail.mailer, providers) as unknown as () => Mailer;
  const smtp = await smtpMailer(mail.mailer, mail);
  storage.closers.push(() => smtp.close());
  return () => smtp;
}

async function startRevoker(
  { jwt, storage, redis, signer, revocations, clock }: ModuleServices,
  sessionLifetimeMs: number,
): Promise<Revoker> {
  const { store, changes, watcher, sweepers } = storage;
  await watcher.follow(async (revision) => revocations.add(await store.revocations.since(revision)));
  revocations.source = watcher;
  signer.lastClaims = (claims) => revocations.claimsAfterRevocation(claims);
  sweepers.push((time) => revocations.forgetExpired(time));
  const channel = redis && new RevocationChannel(redis, (received) => revocations.add(received));
  return new Revoker(
    changes,
    watcher,
    revocations,
    channel,
    Math.max(sessionLifetimeMs, jwt.expiresInSeconds * 1000),
    clock,
  );
}
