import { createHash } from 'node:crypto';
import { stateMembership } from '../access/member/member-roles.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { deepFreeze } from '../core/values.js';
import { type KeyVerifier, looksLikeKey } from '../identity/credential-scheme.js';
import { CREDENTIAL_KINDS } from '../identity/credential.js';
import { KeyProofs } from '../identity/key-proofs.js';
import { toPrincipal } from '../identity/principal.js';
import { stateProvenance } from '../identity/provenance.js';
import type { RoleModel } from '../identity/role-model.js';
import type { VerifiedToken } from '../identity/token-cache.js';
import { checkRequirements } from '../tokens/claim-checks.js';
import type { TokenSource } from '../tokens/token-source.js';
import type { IssuerClient } from './issuer-client.js';
import type { IssuerFeed } from './issuer-feed.js';
import { JointProof } from './joint-proof.js';

// The issuer's usual prefix, for a key that comes before the issuer has been heard. It then gets 503, and not 401.
const USUAL_PREFIX = 'nsk';

/** Has the issuer check its API keys. The token cache keeps the answer for a minute, or until the issuer announces a change. */
export class FollowedKeys implements KeyVerifier {
  readonly header = 'x-api-key';
  /** It is undefined where the issuer has no keys. */
  prefix: string | undefined = USUAL_PREFIX;
  private readonly proofs: KeyProofs;
  /** By the key's hash. `heard` has the targets that were announced since the question. */
  private readonly checking = new Map<
    string,
    { readonly heard: Set<string>; readonly result: Promise<VerifiedToken> }
  >();

  constructor(
    private readonly client: IssuerClient,
    private readonly feed: IssuerFeed,
    private readonly entry: TokenSource,
    private readonly roles: RoleModel,
    clock: Clock,
  ) {
    this.proofs = new KeyProofs(feed.revocations, clock);
    feed.revocations.listeners.push(({ target }) => this.checking.forEach(({ heard }) => heard.add(target)));
  }

  owns(text: string): boolean {
    return this.prefix !== undefined && looksLikeKey(text, this.prefix);
  }

  verify(key: string): MaybeAsync<VerifiedToken> {
    return this.feed.whenCurrent(() => {
      const hash = createHash('sha256').update(key).digest('hex');
      const heard = new Set<string>();
      const check = this.checking.get(hash) ?? {
        heard,
        result: this.check(key, hash, heard).finally(() => this.checking.delete(hash)),
      };
      this.checking.set(hash, check);
      return check.result;
    });
  }

  forget(): void {
    this.proofs.clear();
  }

  private async check(key: string, hash: string, heard: ReadonlySet<string>): Promise<VerifiedToken> {
    const answer = await this.client.key(key);
    const { place, mapping, idPrefix } = this.entry;
    if ('refusal' in answer)
      throw new AuthError(answer.refusal.errorCode, {
        message: answer.refusal.message,
        detail: `${place} has refused the API key`,
      });
    const { claims, credential, membership, expiresAt, targets } = answer;
    checkRequirements(deepFreeze(claims), this.entry);
    const principal = toPrincipal(claims, mapping, this.roles, idPrefix);
    // A kind of a later release may have a ceiling that this one would not apply.
    if (!principal || !Object.hasOwn(CREDENTIAL_KINDS, credential.kind))
      throw new AuthError('token_rejected', {
        detail: `${place} has described an API key that this release cannot judge`,
      });
    if (membership) stateMembership(principal, membership);
    stateProvenance(claims, answer.provenance);
    const proof = this.proofs.vouch(hash);
    this.proofs.watch(proof, targets);
    // The answer may be older than an announcement that has overtaken it. It then serves this call alone.
    const isOvertaken = targets.some((target) => heard.has(target));
    return {
      principal,
      credential,
      own: false,
      place,
      expiresAt,
      proof: new JointProof(isOvertaken ? { trustedUntil: 0 } : proof, this.feed),
    };
  }
}
