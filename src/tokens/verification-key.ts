import type { KeyObject } from 'node:crypto';
import { AuthError } from '../core/auth-error.js';
import { andThen, type MaybeAsync } from '../core/maybe-async.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { type Algorithm, algorithmNamed, algorithmsFor } from './algorithms.js';
import type { DecodedToken } from './decode-token.js';
import { isSignature, isSignatureSoon, type Signed } from './signature.js';

/** One key that tokens may be signed with. */
export class VerificationKey {
  readonly algorithms: readonly Algorithm[];
  /** Tokens verified by this key, cached ones too, count only before this time. A key set moves it. */
  trustedUntil = Infinity;

  constructor(
    readonly key: KeyObject,
    allowed: readonly string[] | undefined,
    readonly kid?: string,
  ) {
    // RFC 8725 §3.1: the key decides the algorithm. The header is the caller's claim, not a fact.
    const fitting = algorithmsFor(key);
    this.algorithms = fitting.filter((algorithm) => allowed?.includes(algorithm) ?? true);
    if (this.algorithms.length === 0) {
      throw new InvalidValue(`is a key for ${fitting.join(', ')}, which does not fit ${allowed?.join(', ') ?? ''}.`);
    }
  }

  /** Whether the token's header allows for this key. Without a `kid` on either side, the signature decides. */
  fits({ header }: DecodedToken): boolean {
    const named = this.kid === undefined || header.kid === undefined || header.kid === this.kid;
    const algorithm = algorithmNamed(header.alg);
    const fitsCurve = algorithm === header.alg || String(header.alg).toLowerCase() === this.key.asymmetricKeyType;
    return named && fitsCurve && this.algorithms.includes(algorithm);
  }

  signed(token: DecodedToken): boolean {
    const claimed = this.claimedBy(token);
    return claimed !== undefined && isSignature(claimed);
  }

  /** As `signed`, and under load on another thread. */
  signedSoon(token: DecodedToken): boolean | Promise<boolean> {
    const claimed = this.claimedBy(token);
    return claimed !== undefined && isSignatureSoon(claimed);
  }

  private claimedBy(token: DecodedToken): Signed | undefined {
    const { raw, header, signature: text } = token;
    // RFC 7515 §4.1.11: we understand no extension.
    if (!this.fits(token) || header.crit !== undefined) return undefined;
    const signature = Buffer.from(text, 'base64url');
    // The last base64url character has spare bits. Refusing all but one spelling keeps a token's text unique.
    if (signature.toString('base64url') !== text) return undefined;
    return { signature, input: raw.slice(0, -text.length - 1), key: this.key, algorithm: algorithmNamed(header.alg) };
  }
}

/** The first of `keys` that has signed the token, or else what `otherwise` gives or throws. */
export function signerIn(
  keys: readonly VerificationKey[],
  token: DecodedToken,
  otherwise: () => MaybeAsync<VerificationKey>,
  from = 0,
): VerificationKey | Promise<VerificationKey> {
  const key = keys[from];
  return andThen(key?.signedSoon(token) ?? false, (isSigner) => {
    if (!key) return otherwise();
    return isSigner ? key : signerIn(keys, token, otherwise, from + 1);
  });
}

/** What has vouched for a token. */
export type Voucher = Pick<VerificationKey, 'trustedUntil'>;

/** Where one source's keys come from. */
export interface KeySet {
  /** The key that signed `token`. Throws `signature_invalid`, or `issuer_unavailable` when that cannot be known. */
  signerOf(token: DecodedToken): Voucher | Promise<Voucher>;
  /** For keys that are fetched: `degraded` while those in hand serve through an outage. */
  health?(): Promise<'up' | 'degraded' | 'down'>;
  start?(): void;
  stop?(): void;
}

export function fixedKeySet(keys: readonly VerificationKey[], place: string): KeySet {
  return {
    signerOf: (token) =>
      signerIn(keys, token, () => {
        throw signatureError(token, keys, place);
      }),
  };
}

export function signatureError(token: DecodedToken, keys: readonly VerificationKey[], place: string): AuthError {
  return new AuthError('signature_invalid', { detail: `${mismatch(token, keys)}. Check ${place}` });
}

function mismatch(token: DecodedToken, keys: readonly VerificationKey[]): string {
  const { alg, kid, crit } = token.header;
  if (crit !== undefined) return `the header demands the unsupported extensions ${quote(crit)}`;
  if (keys.length === 0) return 'the key set holds no usable signing key';
  const algorithms = new Set(keys.flatMap((key) => key.algorithms));
  if (!algorithms.has(algorithmNamed(alg)))
    return `expected the algorithm ${[...algorithms].join(' or ')}, received ${quote(alg)}`;
  if (keys.some((key) => key.fits(token))) return 'the token was altered, or signed with another key';
  return `expected a key id of ${quote(keys.map((key) => key.kid))}, received ${quote(kid)} with ${quote(alg)}`;
}
