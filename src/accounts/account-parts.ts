import type { Clock } from '../core/clock.js';
import type { AccountEvents } from '../core/events.js';
import type { ProviderFinder } from '../core/provider-finder.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { RoleModel } from '../identity/role-model.js';
import type { CallerAddresses } from '../rate-limit/caller-addresses.js';
import type { RateCounters } from '../rate-limit/rate-counters.js';
import type { CounterStore } from '../stores/auth-store.js';
import { RedisCounterStore } from '../stores/redis/redis-counter-store.js';
import type { RedisLink } from '../stores/redis/redis-link.js';
import { RevocationChannel } from '../stores/redis/revocation-channel.js';
import type { Storage } from '../stores/storage.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { TokenSigner } from '../tokens/token-signer.js';
import { AccountDirectory } from './account-directory.js';
import type { Account } from './account.js';
import type { AccountsSettings } from './accounts.options.js';
import type { MailSettings } from './mail/mail.options.js';
import { MailedTokens } from './mail/mailed-tokens.js';
import type { Mailer } from './mail/mailer.js';
import { Outbox } from './mail/outbox.js';
import { smtpMailer } from './mail/smtp-mailer.js';
import type { OwnHandler } from './own-handlers/read-own-handlers.js';
import { Lockouts } from './passwords/lockouts.js';
import { PasswordChanges } from './passwords/password-changes.js';
import { PasswordLogin } from './passwords/password-login.js';
import type { Passwords } from './passwords/passwords.js';
import { Revoker } from './sessions/revoker.js';
import { Sessions } from './sessions/sessions.js';
import { AccountLock } from './users/account-lock.js';
import { UserBinder } from './users/bind-users.js';
import { EmailOwnership } from './users/email-ownership.js';
import { IdentityLinks } from './users/identity-links.js';
import { OutsideChanges } from './users/outside-changes.js';
import { StoredUsers } from './users/stored-users.js';
import type { UserSource } from './users/user-source.js';

export interface AccountsEnvironment {
  readonly settings: AccountsSettings;
  readonly ownHandlers: readonly OwnHandler[];
  readonly jwt: JwtSettings<Account>;
  readonly roles: RoleModel;
  readonly trustedOrigins: readonly string[];
  readonly storage: Storage;
  readonly redis: RedisLink | undefined;
  readonly signer: TokenSigner;
  readonly revocations: RevocationList;
  readonly identity: RequestIdentity;
  readonly passwords: Passwords;
  readonly providers: ProviderFinder;
  readonly counters: RateCounters;
  readonly addresses: CallerAddresses;
  readonly events: AccountEvents;
  readonly clock: Clock;
}

/** What accounts consist of, below HTTP. */
export interface AccountParts {
  readonly binder: UserBinder;
  readonly users: UserSource;
  readonly directory: AccountDirectory;
  readonly passwords: Passwords;
  readonly passwordLogin: PasswordLogin;
  readonly passwordChanges: PasswordChanges;
  readonly sessions: Sessions;
  readonly revoker: Revoker;
  readonly mailedTokens: MailedTokens;
  readonly outbox: Outbox | undefined;
  readonly lockouts: Lockouts;
  readonly lock: AccountLock;
  readonly links: IdentityLinks;
  readonly ownership: EmailOwnership;
  readonly outsideChanges: OutsideChanges;
}

export async function accountParts(environment: AccountsEnvironment): Promise<AccountParts> {
  const { settings, ownHandlers, jwt, roles, redis, signer, revocations, passwords, providers, events, clock } =
    environment;
  const { store } = environment.storage;
  const binder = new UserBinder(providers);
  const users = settings.users
    ? binder.bind('accounts.users', {
        type: settings.users,
        find: 'findByLogin',
        findById: 'findById',
        create: 'create',
      })
    : new StoredUsers(store.accounts, clock);
  const counters: CounterStore = redis ? new RedisCounterStore(redis, store.counters) : store.counters;
  const revoker = await startRevoker(environment);
  const lock = new AccountLock(store.counters, clock);
  const lockouts = new Lockouts(counters, revoker, revocations, clock);
  const links = new IdentityLinks(store.documents);
  const ownership = new EmailOwnership(store.documents);
  const outsideChanges = new OutsideChanges(users, lock, revoker, links, store.documents);
  const mailedTokens = new MailedTokens(store.oneTimeTokens, users, revoker.recoveryStamps, outsideChanges, clock);
  const passwordChanges = new PasswordChanges(
    users,
    passwords,
    lock,
    revoker,
    links,
    ownership,
    outsideChanges,
    mailedTokens,
    lockouts,
    events,
  );
  const { mail, minPasswordLength } = settings;
  const ownUsers =
    settings.users ?? ownHandlers.flatMap((each) => (each.kind === 'login' && each.service?.type) || [])[0];

  return {
    binder,
    users,
    directory: new AccountDirectory(users, passwords, passwordChanges, revoker, lock, lockouts, ownership, events, {
      defaultRoles: roles.defaults,
      minPasswordLength,
      ownUsers,
    }),
    passwords,
    passwordLogin: new PasswordLogin(passwords, lock, outsideChanges, events),
    passwordChanges,
    sessions: new Sessions(
      store.sessions,
      signer,
      revoker,
      revocations,
      outsideChanges,
      { ...settings, jwt },
      events,
      clock,
    ),
    revoker,
    mailedTokens,
    outbox: mail && new Outbox(await mailerOf(mail, providers), mailedTokens, counters, mail.kinds, clock),
    lockouts,
    lock,
    links,
    ownership,
    outsideChanges,
  };
}

async function startRevoker({
  settings,
  jwt,
  storage,
  redis,
  signer,
  revocations,
  clock,
}: AccountsEnvironment): Promise<Revoker> {
  const { store, watcher, sweepers } = storage;
  await watcher.follow(async (revision) => revocations.add(await store.revocations.since(revision)));
  revocations.source = watcher;
  signer.lastClaims = (claims) => revocations.claimsAfterRevocation(claims);
  sweepers.push((time) => revocations.forgetExpired(time));
  const channel = redis && new RevocationChannel(redis, (received) => revocations.add(received));
  return new Revoker(
    store,
    revocations,
    channel,
    Math.max(settings.refresh.lifetimeMs, jwt.expiresInSeconds * 1000),
    clock,
  );
}

async function mailerOf(mail: MailSettings, providers: ProviderFinder): Promise<() => Mailer | Promise<Mailer>> {
  const mailer = typeof mail.mailer === 'string' ? await smtpMailer(mail.mailer, mail) : mail.mailer;
  return () => (typeof mailer === 'function' ? (providers.find(mailer, ['send'])() as unknown as Mailer) : mailer);
}
