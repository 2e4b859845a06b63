import type { Type } from '@nestjs/common';
import type { AccessDecider } from '../access/access-decider.js';
import type { Refusals } from '../access/refusals.js';
import type { RouteSource } from '../access/route-table.js';
import type { AuditEvent } from '../audit/audit-event.js';
import type { AuditRecorder } from '../audit/audit-recorder.js';
import type { Clock } from '../core/clock.js';
import { Egress } from '../egress/egress.js';
import type { EgressSettings } from '../egress/egress.options.js';
import type { DpopProofs } from '../identity/dpop.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { RoleModel } from '../identity/role-model.js';
import { getterOf, type ProviderFinder } from '../nest/provider-finder.js';
import type { CallerAddresses } from '../rate-limit/caller-addresses.js';
import type { RateCounters } from '../rate-limit/rate-counters.js';
import type { CounterStore } from '../stores/auth-store.js';
import type { AccountEvents } from '../stores/changes/account-events.js';
import { ExclusiveWork } from '../stores/jobs/exclusive-work.js';
import type { SecretBox } from '../stores/keys/secret-box.js';
import type { RedisConnection } from '../stores/redis/redis-connection.js';
import { RedisCounterStore } from '../stores/redis/redis-counter-store.js';
import { RevocationChannel } from '../stores/redis/revocation-channel.js';
import type { Storage } from '../stores/storage.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { ProtectedResource } from '../tokens/protected-resource.js';
import type { TokenOpener } from '../tokens/token-opener.js';
import type { TokenSigner } from '../tokens/token-signer.js';
import type { Account } from './account.js';
import type { Additions } from './additions.js';
import { ExternalPasswords } from './credentials/external-passwords.js';
import { Lockouts } from './credentials/lockouts.js';
import { PasswordChanges } from './credentials/password-changes.js';
import { PasswordCheck, type PasswordSource } from './credentials/password-check.js';
import { PasswordPolicy } from './credentials/password-policy.js';
import type { Passwords } from './credentials/passwords.js';
import { EndpointCalls } from './endpoints/endpoint-calls.js';
import { EndpointLimiter } from './endpoints/endpoint-limiter.js';
import { LogoutEndpoint } from './endpoints/logout-endpoint.js';
import type { Action, Endpoints } from './endpoints/mounted-endpoint.js';
import { OwnAccounts } from './endpoints/own-accounts.js';
import { RefreshEndpoint } from './endpoints/refresh-endpoint.js';
import { Enrollment } from './factors/enrollment.js';
import { Factors } from './factors/factors.js';
import { AccountStates } from './lifecycle/account-states.js';
import { Endings } from './lifecycle/endings.js';
import { KeyRemoval } from './lifecycle/key-removal.js';
import type { MailSettings } from './mail/mail.options.js';
import { MailedTokens } from './mail/mailed-tokens.js';
import type { Mailer } from './mail/mailer.js';
import { Outbox } from './mail/outbox.js';
import { smtpMailer } from './mail/smtp-mailer.js';
import { AccountPrincipals } from './sessions/account-principals.js';
import { Announcer } from './sessions/announcer.js';
import { Revoker } from './sessions/revoker.js';
import { SessionRenewal } from './sessions/session-renewal.js';
import { SessionTokens } from './sessions/session-tokens.js';
import { Sessions } from './sessions/sessions.js';
import { StepUp } from './sessions/step-up.js';
import { Subjects } from './sessions/subject.js';
import { TokenCookies } from './sessions/token-cookies.js';
import type { AccountsSettings } from './shared.options.js';
import { PasswordSignIn } from './sign-in/password-sign-in.js';
import { PausedSignIns } from './sign-in/paused-sign-ins.js';
import { SignInAnswers } from './sign-in/sign-in-answers.js';
import { SignInPipeline } from './sign-in/sign-in-pipeline.js';
import { AccountAdministration } from './users/account-administration.js';
import { AccountCreation } from './users/account-creation.js';
import { AccountExports } from './users/account-export.js';
import { HookRunner } from './users/account-hooks.js';
import { AccountRemoval } from './users/account-removal.js';
import { UserBinder } from './users/bind-users.js';
import { EmailOwnership } from './users/email-ownership.js';
import { Erasure } from './users/erasure.js';
import { FormerNames } from './users/former-names.js';
import { IdentityLinks } from './users/identity-links.js';
import { OutsideChanges } from './users/outside-changes.js';
import { ProfileUpdates } from './users/profile-updates.js';
import { ProviderIdentities } from './users/provider-identities.js';
import { stampsOf } from './users/security-stamps.js';
import { SignUpBrowsers } from './users/sign-up-browsers.js';
import { SignUpGate } from './users/sign-up-gate.js';
import { SignUpUndo } from './users/sign-up-undo.js';
import { StoredUsers } from './users/stored-users.js';
import { Unlinking } from './users/unlinking.js';
import type { UserSource } from './users/user-source.js';

/** What the rest of the module gives to accounts. */
export interface ModuleServices {
  readonly jwt: JwtSettings<Account>;
  readonly roles: RoleModel;
  /** What the ids of callers begin with who are not from our own tokens. An empty one stands for any id. */
  readonly outsidePrefixes: readonly string[];
  readonly trustedOrigins: readonly string[];
  readonly resources: readonly ProtectedResource[];
  readonly storage: Storage;
  readonly redis: RedisConnection | undefined;
  readonly signer: TokenSigner;
  readonly opener: TokenOpener;
  readonly proofs: DpopProofs | undefined;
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
  readonly auditTrail: { query(query: object): Promise<Pick<AuditEvent, keyof AuditEvent>[]> } | undefined;
  readonly recorder: AuditRecorder;
  readonly clock: Clock;
}

interface CoreSettings {
  readonly shared: AccountsSettings;
  readonly endpoints: Endpoints;
  /** By the endpoint's name. It is filled as the features start. */
  readonly actions: ReadonlyMap<string, Action>;
  readonly egress: EgressSettings;
  /** The application's provider whose users have sessions here. */
  readonly ownUsers: Type | undefined;
}

/** What accounts are made of. A feature's `start` gets all of it, and each of its classes names the parts that it uses. */
export type AccountCore = Readonly<Awaited<ReturnType<typeof createAccountCore>>>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type above is read from the result
export async function createAccountCore(module: ModuleServices, configured: CoreSettings, added: Additions) {
  const { shared: settings, endpoints, actions, ownUsers } = configured;
  const { jwt, roles, redis, signer, revocations, passwords, providers, events, clock } = module;
  const { changes, jobs } = module.storage;
  const { store } = changes;
  const { mail, refresh } = settings;
  const counters: CounterStore = redis ? new RedisCounterStore(redis, store.counters) : store.counters;

  const { revoker, announcer } = await followRevocations(module, refresh.lifetimeMs);
  const stamps = stampsOf(changes);
  const keyRemoval = new KeyRemoval(store, announcer);
  const links = new IdentityLinks(changes);
  const endings = new Endings(added, changes, jobs, revoker, stamps, keyRemoval, links, clock);
  const binder = new UserBinder(providers, changes, jobs, endings);
  const users: UserSource = settings.users
    ? binder.bind('accounts.users', {
        type: settings.users,
        find: 'findByLogin',
        findById: 'findById',
        create: 'create',
      })
    : new StoredUsers(store, clock);
  const hooks = new HookRunner(settings.hooks && getterOf(settings.hooks, providers), changes);
  const signUpUndo = new SignUpUndo(added.signUpUndoSteps, users, binder, store, jobs, hooks, endings);
  const ownership = new EmailOwnership(store);
  const outsideChanges = new OutsideChanges(users, changes, endings);
  const formerNames = new FormerNames(changes, revoker, clock);

  const mailedTokens = new MailedTokens(changes, users, stamps.recovery, outsideChanges, clock);
  const outbox = mail && new Outbox(added, await mailerOf(mail, module), mailedTokens, changes, jobs, mail, clock);

  const policy = await PasswordPolicy.create(settings.passwordPolicy, clock);
  const lockouts = new Lockouts(counters, revoker, revocations, clock);
  const externalPasswords = new ExternalPasswords(added);
  const passwordSource: PasswordSource = {
    users,
    lockout: lockouts.create(settings.lockout),
    external: externalPasswords,
  };
  const passwordCheck = new PasswordCheck(passwords, changes, outsideChanges, events, clock);

  const tokens = new SessionTokens(signer, jwt, refresh, added);
  const sessions = new Sessions(store.sessions, tokens, revoker, stamps, revocations, clock);
  const subjects = new Subjects(users, added.loginHandlers);
  const cookies =
    settings.cookies &&
    new TokenCookies(settings.cookies, Math.max(Math.ceil(refresh.lifetimeMs / 1000), jwt.expiresInSeconds));
  const limiter = new EndpointLimiter(
    settings.rateLimit,
    module.counters,
    module.addresses,
    cookies && module.trustedOrigins,
  );
  const paused = new PausedSignIns(changes, subjects, stamps.signIn, clock);
  const pipeline = new SignInPipeline(
    added,
    changes,
    sessions,
    paused,
    outsideChanges,
    hooks,
    events,
    settings.requireVerifiedEmail,
  );

  const renewal = new SessionRenewal(
    added.renewalConditions,
    changes,
    sessions,
    subjects,
    tokens,
    revoker,
    outsideChanges,
    settings,
    events,
    clock,
  );
  const answers = new SignInAnswers(cookies);
  const stepUp = new StepUp(sessions, subjects, renewal, answers, cookies);
  const signUpGate = new SignUpGate(settings.signUp, added);
  const callers = new OwnAccounts(sessions, users, limiter);
  const idPrefix = jwt.idPrefix ?? '';
  const erasure = new Erasure(added.eventColumns, users, changes, jobs, idPrefix, () => module.recorder.flush());
  const egress = new Egress(configured.egress);
  module.storage.closers.push(() => egress.close());
  const exclusive = new ExclusiveWork(changes, jobs);
  const factors = new Factors(added, store, users, changes, stamps, endings, lockouts, outbox, events, clock);

  return {
    ...module,
    settings,
    added,
    /** It reads and writes within the change that is under way. */
    store,
    users,
    binder,
    changes,
    exclusive,
    egress,
    hooks,
    signUpGate,
    signUpUndo,
    removal: new AccountRemoval(added.removalChecks, users, changes, jobs, endings, erasure, lockouts, hooks, events),
    exports: new AccountExports(added.exportParts, store, sessions, links, module.auditTrail, idPrefix),
    links,
    identities: new ProviderIdentities(added, users, links, changes, exclusive, events),
    ownership,
    outsideChanges,
    policy,
    lockouts,
    passwordSource,
    externalPasswords,
    passwordCheck,
    revoker,
    announcer,
    stamps,
    keyRemoval,
    endings,
    states: new AccountStates(added.stateTests, settings.requireVerifiedEmail),
    principals: new AccountPrincipals(added, jwt, roles),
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
      signUpGate,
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
    administration: new AccountAdministration(users, changes, endings, lockouts, hooks, events, ownUsers !== undefined),
    updates: new ProfileUpdates(
      added.addressChangeSteps,
      users,
      changes,
      formerNames,
      ownership,
      endings,
      outsideChanges,
      outbox,
      hooks,
      events,
      settings.requireVerifiedEmail,
    ),
    unlinking: new Unlinking(added.unlinkCleanUps, users, links, changes, stamps, events),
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
    renewal,
    refresh: new RefreshEndpoint(limiter, sessions, renewal, subjects, cookies, answers),
    logout: new LogoutEndpoint(changes, limiter, sessions, revoker, endings, cookies, events),
    passwordSignIn: new PasswordSignIn(passwordSource, passwordCheck, pipeline, limiter),
    answers,
    callers,
    factors,
    signUpBrowsers: new SignUpBrowsers(store.oneTimeTokens, settings.cookies, clock),
    enrollment: new Enrollment(factors, callers, pipeline, answers, limiter, changes, stepUp),
    endpoints,
    endpointCalls: new EndpointCalls(endpoints, actions, module.routes, module.decider, module.refusals),
  };
}

async function mailerOf(mail: MailSettings, { providers, storage }: ModuleServices): Promise<() => Mailer> {
  if (typeof mail.mailer !== 'string') return getterOf(mail.mailer, providers) as unknown as () => Mailer;
  const smtp = await smtpMailer(mail.mailer, mail);
  storage.closers.push(() => smtp.close());
  return () => smtp;
}

async function followRevocations(
  { jwt, storage, redis, signer, revocations, clock }: ModuleServices,
  sessionLifetimeMs: number,
): Promise<{ revoker: Revoker; announcer: Announcer }> {
  const { store, changes, watcher, sweepers } = storage;
  await watcher.follow(async (revision) => revocations.add(await store.revocations.since(revision)));
  revocations.source = watcher;
  signer.lastClaims = (claims) => revocations.claimsAfterRevocation(claims);
  sweepers.push((time) => revocations.forgetExpired(time));
  const channel = redis && new RevocationChannel(redis, (received) => revocations.add(received));
  const announcer = new Announcer(changes, revocations, channel, clock);
  const lifetimeMs = Math.max(sessionLifetimeMs, jwt.expiresInSeconds * 1000);
  return { announcer, revoker: new Revoker(changes, watcher, revocations, announcer, lifetimeMs, clock) };
}
