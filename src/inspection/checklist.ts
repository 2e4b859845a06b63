import { isIP } from 'node:net';
import { LOG_MAILER } from '../accounts/mail/mail.options.js';
import type { AccountsSettings } from '../accounts/shared.options.js';
import type { EgressSettings } from '../egress/egress.options.js';
import { isPublicAddress } from '../egress/public-address.js';
import type { Limit } from '../rate-limit/limit.js';
import { sqlitePathOf } from '../stores/keys/sealing-secrets.js';
import { IN_MEMORY, type StoreSettings } from '../stores/store.options.js';
import type { JwtSettings } from '../tokens/jwt.options.js';

/** How an application stands on one point of docs/production.md. `consider` depends on where it runs. */
export interface Finding {
  readonly point: string;
  readonly state: 'ok' | 'consider' | 'mend';
  readonly text: string;
}

export interface Deployment {
  readonly store: StoreSettings | undefined;
  /** It is undefined for an application that signs no tokens. */
  readonly jwt: Pick<JwtSettings, 'ring' | 'keySecrets' | 'issuer'> | undefined;
  readonly accounts: AccountsSettings | undefined;
  readonly sealsSecrets: boolean;
  readonly hasRedis: boolean;
  /** It is undefined for an application without organizations, whose customers give no addresses. */
  readonly egress: EgressSettings | undefined;
  /** The one limit on all routes. */
  readonly rateLimit: Limit | undefined;
}

/** Returns undefined where the point does not apply. */
type Point = (deployment: Deployment) => readonly [Finding['state'], string] | undefined;

const POINTS: Record<string, Point> = {
  store({ store }) {
    if (!store) return undefined;
    const path = sqlitePathOf(store);
    if (path === IN_MEMORY)
      return ['mend', 'It is in memory, so a restart loses every account. Set store to a file or a server.'];
    if (path === undefined) return ['ok', 'It is outside this process.'];
    return [
      'consider',
      'SQLite serves one machine. Keep its folder on a volume with backups, or move it with store copy.',
    ];
  },

  'key encryption'({ jwt, sealsSecrets }) {
    if (!jwt || (jwt.ring && !sealsSecrets)) return undefined;
    if (jwt.keySecrets.length > 0) return ['ok', 'Keys and secrets in the store are encrypted.'];
    const danger = jwt.ring
      ? 'Stored secrets depend on a signing key or on a file.'
      : 'Whoever reads the database can sign tokens.';
    return ['mend', `${danger} Set jwt.keyEncryptionSecret to at least 32 random bytes.`];
  },

  issuer({ jwt }) {
    if (!jwt) return undefined;
    if (jwt.issuer === undefined)
      return [
        'consider',
        "Tokens name no issuer. Set jwt.issuer to this application's address, which ends the current access tokens.",
      ];
    return jwt.issuer.startsWith('http:')
      ? ['mend', 'jwt.issuer is plain HTTP. Give the https: address.']
      : ['ok', 'Tokens name their issuer.'];
  },

  cookies({ accounts }) {
    if (!accounts?.cookies) return undefined;
    if (/\bSecure\b/.test(accounts.cookies.attributes)) return ['ok', 'They travel over HTTPS only.'];
    return ['mend', 'They also travel over plain HTTP. Remove accounts.cookies.secure: false.'];
  },

  mailer({ accounts }) {
    if (!accounts) return undefined;
    const { mail } = accounts;
    if (!mail) return ['consider', 'There is none, so nobody can reset a password. Set accounts.mailer.'];
    if (mail.mailer === LOG_MAILER)
      return ['mend', 'Mails go to the log. Set accounts.mailer to an SMTP URL or a mailer of your own.'];
    if (typeof mail.mailer === 'string' && mail.from.endsWith('@localhost'))
      return ['mend', `Mails come from ${mail.from}. Set accounts.mail.from.`];
    return ['ok', 'Mails are sent.'];
  },

  'shared limits'({ accounts, store, hasRedis }) {
    if (!accounts || !store) return undefined;
    if (!accounts.lockout) return ['mend', 'Passwords can be guessed without end. Remove accounts.lockout: false.'];
    if (!accounts.rateLimit)
      return ['consider', 'accounts.rateLimit is off. Turn it on, unless a gateway limits the endpoints.'];
    if (hasRedis || sqlitePathOf(store) !== undefined)
      return ['ok', hasRedis ? 'They are counted in Redis.' : 'They are counted on this machine.'];
    return ['consider', 'Each instance limits requests on its own. With more than one, set redis.'];
  },

  'shared addresses'({ accounts, rateLimit }) {
    const office = 'so a whole office behind one address shares it.';
    if (rateLimit && !rateLimit.perUser && !rateLimit.keyGenerator)
      return ['consider', `rateLimit counts by address, ${office} Set rateLimit.perUser.`];
    if (!accounts?.rateLimit) return undefined;
    if (accounts.rateLimit.countsSuccesses)
      return ['consider', `accounts.rateLimit counts every sign-in, ${office} Leave out its requests.`];
    return ['ok', 'Sign-ins that succeed do not use up the limit of an address.'];
  },

  jobs({ accounts, store }) {
    if (!accounts || !store) return undefined;
    if ('custom' in store && !store.custom.jobs)
      return [
        'consider',
        'They wait in memory, so a restart loses mails and events. Add the parts transactions and jobs to your store.',
      ];
    return ['ok', 'They wait in the store, for any instance.'];
  },

  egress({ egress }) {
    if (!egress) return undefined;
    const hosts = [...egress.allowHosts];
    if (hosts.length === 0) return ['ok', "Customers' addresses lead only to public hosts."];
    const local = hosts.filter(isLocalHost);
    if (local.length > 0)
      return ['mend', `Any customer can send requests to ${local.join(', ')}. Remove that from egress.allowHosts.`];
    return ['consider', `Any customer can send requests to ${hosts.join(', ')}. Keep that only if it is meant.`];
  },
};

/** Whether an entry of `allowHosts` is this machine, or a private address. A name says nothing of where it leads. */
function isLocalHost(entry: string): boolean {
  const host = entry.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
}

export function checkDeployment(deployment: Deployment): Finding[] {
  return Object.entries(POINTS).flatMap(([point, check]) => {
    const found = check(deployment);
    return found ? { point, state: found[0], text: found[1] } : [];
  });
}
