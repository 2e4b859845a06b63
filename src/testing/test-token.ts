import { randomBytes, randomUUID } from 'node:crypto';
import { createSigner } from 'fast-jwt';
import type { NestContext } from '../core/nest-context.js';
import type { Principal } from '../identity/principal.js';
import type { TokenVerifier } from '../identity/token-verifier.js';
import { type Inspector, inspectorOf } from '../inspection/inspector.js';
import type { Persona } from '../inspection/persona.js';
import { principalOf } from '../inspection/play-persona.js';
import { timeOf } from '../tokens/claim-checks.js';

const issued = new WeakMap<TokenVerifier, Map<string, Principal>>();

/**
 * A token that this instance of the application accepts for an hour, and nothing else does. It needs no provider and no account.
 *
 * @example
 * await request(app.getHttpServer()).get('/orders').auth(testToken(app, { id: '7', roles: ['USER'] }), { type: 'bearer' });
 */
export function testToken(app: NestContext, persona: Persona = {}): string {
  const inspector = inspectorOf(app);
  const { verifier, clock } = inspector;
  if (!verifier) throw new TypeError('This application reads no tokens: it has only strategies.');
  const iat = Math.floor(clock.now() / 1000);
  const principal = principalOf(persona, inspector, { jti: randomUUID(), iat, exp: iat + 3_600 });
  // Under a key that nobody keeps. The signature is never what lets it in.
  const token = createSigner({ key: randomBytes(32) })({ ...principal.claims });
  (issued.get(verifier) ?? admitTestTokens(verifier, inspector)).set(token, principal);
  return token;
}

// Done from here, so that the module itself has no path that could accept such a token.
function admitTestTokens(verifier: TokenVerifier, { clock, AuthError }: Inspector): Map<string, Principal> {
  const tokens = new Map<string, Principal>();
  const verify = verifier.verify.bind(verifier);
  issued.set(verifier, tokens);
  verifier.verify = async (token) => {
    const principal = tokens.get(token);
    if (!principal) return verify(token);
    const expiresAt = timeOf(principal.claims.exp);
    if (!(clock.now() < expiresAt)) throw new AuthError('token_expired');
    if (clock.now() < timeOf(principal.claims.nbf)) throw new AuthError('token_not_yet_valid');
    return {
      principal,
      credential: { kind: 'outsideToken' },
      own: false,
      place: 'testToken',
      expiresAt,
      proof: { trustedUntil: Infinity },
    };
  };
  return tokens;
}
