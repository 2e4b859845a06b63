import { createHash, createPublicKey, generateKeyPair, type JsonWebKey, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import type { createSigner } from 'fast-jwt';
import { LRUCache } from 'lru-cache';
import type { Fields } from '../core/values.js';
import { type Algorithm, CURVES } from './algorithms.js';
import { VerificationKey } from './verification-key.js';

/** One of this application's keys, with its one algorithm. A public key only verifies. */
export class OwnKey {
  readonly verification: VerificationKey;
  /** What may be published. A secret has nothing. */
  readonly publicJwk: JsonWebKey | undefined;
  readonly kid: string | undefined;

  constructor(
    readonly key: KeyObject,
    readonly algorithm: Algorithm,
    kid?: string,
  ) {
    const verifying = key.type === 'private' ? createPublicKey(key) : key;
    // No kid here, so that tokens which the application signed with this key before it used the module still verify.
    this.verification = new VerificationKey(verifying, [algorithm]);
    const jwk = verifying.type === 'public' ? verifying.export({ format: 'jwk' }) : undefined;
    this.kid = kid ?? (jwk && thumbprint(jwk));
    this.publicJwk = jwk && { ...jwk, kid: this.kid, alg: algorithm, use: 'sig' };
  }
}

/** Loaded for the first signature, which an application that only verifies never makes. */
let loadedFactory: typeof createSigner | undefined;

/** A secret or a private key. */
export class SigningKey extends OwnKey {
  /** By header. Making one parses the key. */
  private readonly signers = new LRUCache<string, (claims: Fields) => string>({ max: 8 });

  async sign(claims: Fields, header: Fields): Promise<string> {
    loadedFactory ??= (await import('fast-jwt')).createSigner;
    return this.signWith(loadedFactory, claims, header);
  }

  /** For a caller that has loaded fast-jwt itself, and cannot wait. @internal */
  signWith(factory: typeof createSigner, claims: Fields, header: Fields): string {
    if (header.alg !== undefined && header.alg !== this.algorithm) {
      throw new TypeError(`The header cannot set alg: this key signs with ${this.algorithm}.`);
    }
    // A member that is undefined takes its default out of the header.
    const name = JSON.stringify([header, Object.keys(header)]);
    const signer =
      this.signers.get(name) ??
      factory({
        key: this.export(),
        algorithm: this.algorithm,
        kid: this.kid,
        header: { ...header, ...(JSON.parse(JSON.stringify(header)) as Fields), alg: this.algorithm },
      });
    this.signers.set(name, signer);
    return signer(claims);
  }

  export(): string | Buffer {
    return this.key.type === 'secret' ? this.key.export() : this.key.export({ type: 'pkcs8', format: 'pem' });
  }
}

export async function generateSigningKey(algorithm: Algorithm): Promise<SigningKey> {
  const generate = promisify(generateKeyPair);
  const { privateKey } = await (algorithm === 'EdDSA'
    ? generate('ed25519', {})
    : algorithm in CURVES
      ? generate('ec', { namedCurve: CURVES[algorithm as keyof typeof CURVES] })
      : generate('rsa', { modulusLength: 2048 }));
  return new SigningKey(privateKey, algorithm);
}

// RFC 7638 §3: the required members, in alphabetical order.
export function thumbprint({ crv, e, kty, n, x, y }: JsonWebKey): string {
  return createHash('sha256').update(JSON.stringify({ crv, e, kty, n, x, y })).digest('base64url');
}
