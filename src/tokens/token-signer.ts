import { type JsonWebKey, randomUUID } from 'node:crypto';
import { createSigner } from 'fast-jwt';
import type { Clock } from '../core/clock.js';
import type { Duration } from '../core/duration.js';
import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import { key } from '../core/provide.js';
import { ClaimMapping } from './claim-mapping.js';
import { type Claims, LONGEST_TOKEN } from './decode-token.js';
import type { JwtSettings } from './jwt.options.js';
import type { SigningKey } from './signing-key.js';
import type { TokenSource } from './token-source.js';
import { fixedKeySet } from './verification-key.js';

/** What one token has in place of the `jwt` options. */
export interface SignOverrides {
  expiresIn?: Duration;
  audience?: string | readonly string[];
}

/** `null` when the application signs no tokens. */
export const SIGNER = key<TokenSigner | null>('TokenSigner');

/** Signs this application's tokens, and describes them for verification. */
export class TokenSigner {
  readonly source: TokenSource;
  readonly publicKeys: readonly JsonWebKey[];
  private readonly signPayload: (payload: Claims) => string;

  /** `keys` all verify; the first one signs. */
  constructor(
    readonly settings: JwtSettings,
    keys: readonly [SigningKey, ...SigningKey[]],
    private readonly clock: Clock,
  ) {
    const [current] = keys;
    this.signPayload = createSigner({ key: current.export(), algorithm: current.algorithm, kid: current.kid });
    this.publicKeys = keys.map((each) => each.publicJwk).filter((jwk) => jwk !== undefined);
    this.source = {
      place: 'jwt',
      own: true,
      issuers: settings.issuer === undefined ? undefined : [settings.issuer],
      audiences: settings.audiences,
      clockSkewMs: settings.clockSkewMs,
      requireExpiry: true,
      requirements: [],
      idPrefix: settings.idPrefix ?? '',
      mapping: new ClaimMapping(),
      keys: fixedKeySet(
        keys.map((each) => each.verification),
        'the key in jwt',
      ),
    };
  }

  sign(claims: Claims, overrides?: SignOverrides): Promise<string> {
    return Promise.resolve().then(() => {
      const problems = new Problems();
      const options = new OptionReader<SignOverrides>(overrides, ['expiresIn', 'audience'], 'overrides', problems);
      const lifetime = options.seconds('expiresIn');
      const audiences = options.neverUndefined('audience').list('audience');
      problems.throwAsTypeError();

      const iat = Math.floor(this.clock.now() / 1000);
      const token = this.signPayload({
        iss: this.settings.issuer,
        aud: audienceClaim(this.settings.audiences),
        jti: randomUUID(),
        ...claims,
        iat: claims.iat ?? iat,
        exp: lifetime === undefined ? (claims.exp ?? iat + this.settings.expiresInSeconds) : iat + Math.floor(lifetime),
        ...(audiences && { aud: audienceClaim(audiences) }),
      });
      if (token.length > LONGEST_TOKEN) {
        throw new RangeError(
          `The token would have ${token.length} characters, and at most ${LONGEST_TOKEN} are accepted. Sign fewer claims.`,
        );
      }
      return token;
    });
  }
}

function audienceClaim(audiences: readonly string[] | undefined): unknown {
  return audiences?.length === 1 ? audiences[0] : audiences;
}
