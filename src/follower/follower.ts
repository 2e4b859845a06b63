import {
  DEFAULT_MEMBER_ROLES,
  MemberRoles,
  type Memberships,
  type MembershipSource,
} from '../access/member/member-roles.js';
import { MembershipCache } from '../access/member/membership-cache.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { andThen, type MaybeAsync } from '../core/maybe-async.js';
import { quote } from '../core/quote.js';
import { asList } from '../core/values.js';
import type { RoleModel } from '../identity/role-model.js';
import type { FollowSettings } from '../issuers/follow.options.js';
import { readKeySet } from '../issuers/jwks.js';
import type { OutsideSource } from '../issuers/read-issuer.js';
import type { Claims, DecodedToken } from '../tokens/decode-token.js';
import type { FollowedIssuer } from '../tokens/token-source.js';
import { signatureError, type VerificationKey, type Voucher, signerIn } from '../tokens/verification-key.js';
import { FollowedKeys } from './followed-keys.js';
import { IssuerClient } from './issuer-client.js';
import { IssuerFeed } from './issuer-feed.js';
import { JointProof } from './joint-proof.js';
import type { IssuerFacts } from './protocol.js';

/** What a follower needs of the rest of the options. */
interface Surroundings {
  readonly roles: RoleModel;
  /** What the ids of the other sources' users begin with. */
  readonly otherPrefixes: readonly string[];
  readonly clock: Clock;
}

/** Makes an outside issuer's tokens, API keys and memberships count here as they do there. */
export class Follower implements MembershipSource, FollowedIssuer {
  /** It takes the place of the entry's own source. */
  readonly source: OutsideSource;
  readonly apiKeys: FollowedKeys;
  roles = new MemberRoles(DEFAULT_MEMBER_ROLES, new Map());
  private facts: IssuerFacts | undefined;
  private keys: readonly VerificationKey[] = [];
  private readonly longerPrefixes: readonly string[];
  private readonly client: IssuerClient;
  private readonly feed: IssuerFeed;
  private readonly memberships: MembershipCache;

  constructor(
    private readonly entry: OutsideSource,
    private readonly settings: FollowSettings,
    { roles, otherPrefixes, clock }: Surroundings,
  ) {
    this.longerPrefixes = otherPrefixes.filter((prefix) => prefix.length > entry.idPrefix.length);
    const client = (this.client = new IssuerClient(settings));
    const feed = (this.feed = new IssuerFeed(
      client,
      { onFacts: (facts) => this.adopt(facts), onGap: () => this.forget() },
      settings,
      clock,
    ));
    this.memberships = new MembershipCache((userId) => this.readMemberships(userId), feed.revocations, clock, true);
    this.apiKeys = new FollowedKeys(client, feed, entry, roles, clock);
    this.source = {
      ...entry,
      followed: this,
      keys: {
        signerOf: (token) => feed.whenCurrent(() => this.signerOf(token)) as Voucher,
        health: () => this.health(),
      },
      start() {
        entry.start?.();
        feed.start();
      },
      stop() {
        feed.stop();
        client.close();
        entry.stop?.();
      },
    };
  }

  covers(claims: Claims): boolean {
    return this.feed.revocations.covers(claims);
  }

  checkAudience({ aud }: Claims): void {
    const { audiences, resources = [] } = this.facts ?? {};
    if (
      this.entry.audiences ||
      asList(aud).some((each) => audiences?.includes(each as string) ?? !resources.includes(each as string))
    )
      return;
    throw new AuthError('audience_mismatch', {
      detail: `the issuer takes a token for ${quote(aud)} on none or only some of its own routes`,
    });
  }

  membershipsOf(userId: string): MaybeAsync<Memberships> {
    const { feed, memberships } = this;
    return feed.isCurrent
      ? memberships.find(this.keyOf(userId))
      : feed.renew().then(() => memberships.find(this.keyOf(userId)));
  }

  /** The user's id at the issuer, under which changes are announced. It is empty for another source's user. */
  private keyOf(userId: string): string {
    const { idPrefix } = this.entry;
    if (!userId.startsWith(idPrefix) || this.longerPrefixes.some((prefix) => userId.startsWith(prefix))) return '';
    const theirs = this.facts?.idPrefix ?? '';
    return theirs === idPrefix ? userId : theirs + userId.slice(idPrefix.length);
  }

  private async readMemberships(userId: string): Promise<Memberships> {
    const { memberships = [] } = userId === '' || !this.facts?.roles ? {} : await this.client.memberships(userId);
    return new Map(memberships.map((each) => [each.organizationId, this.roles.accessOf(each.role, each)]));
  }

  /** A token counts for as long as its key does, and the issuer's last answer. After that it is checked anew, which asks the issuer. */
  private signerOf(token: DecodedToken): MaybeAsync<Voucher> {
    const findAnew = async (): Promise<VerificationKey> => {
      // The issuer may have made the key a moment ago.
      if (!this.keys.some(({ kid }) => kid === token.header.kid)) await this.feed.catchUp();
      const key = this.keys.find((each) => each.signed(token));
      if (key) return key;
      throw signatureError(token, this.keys, this.entry.place);
    };
    const signer =
      this.settings.hasKeys && this.entry.keys ? this.entry.keys.signerOf(token) : signerIn(this.keys, token, findAnew);
    return andThen(signer, (key) => new JointProof(key, this.feed));
  }

  private adopt(facts: IssuerFacts): void {
    const { issuers = [], place } = this.entry;
    if (!issuers.includes(facts.issuer))
      throw new AuthError('issuer_unavailable', {
        detail: `expected to follow the issuer ${quote(issuers[0])}, and ${quote(facts.issuer)} has answered. Check ${place}`,
      });
    const fresh = facts.keys.length > 0 ? readKeySet({ keys: facts.keys }, this.settings.algorithms) : [];
    const keys = fresh.map(
      (key) => this.keys.find((known) => known.kid === key.kid && known.key.equals(key.key)) ?? key,
    );
    for (const key of this.keys.filter((known) => !keys.includes(known))) key.trustedUntil = 0;
    const { roles = [], hasTeams } = facts;
    const permissions = new Map(roles.map(({ name, permissions }) => [name, permissions]));
    Object.assign(this, { facts, keys, roles: new MemberRoles([...permissions.keys()], permissions, { hasTeams }) });
    this.apiKeys.prefix = facts.keyPrefix;
    this.memberships.clear();
  }

  private forget(): void {
    this.memberships.clear();
    this.apiKeys.forget();
  }

  private async health(): Promise<'up' | 'degraded' | 'down'> {
    try {
      await this.feed.whenCurrent(() => undefined);
      return this.feed.isCutOff ? 'degraded' : 'up';
    } catch {
      return 'down';
    }
  }
}
