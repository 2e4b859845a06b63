import { createRemoteJWKSet, jwtVerify } from 'jose';
import { minimalGuard, type Protection } from '../protection.js';
import { AUDIENCE, ISSUER, type Setup } from '../setup.js';

export function protect({ jwksUri = '' }: Setup): Protection {
  const keys = createRemoteJWKSet(new URL(jwksUri));
  const expected = { issuer: ISSUER, audience: AUDIENCE, algorithms: ['RS256'] };
  return minimalGuard(async (token, request) => {
    request.user = (await jwtVerify(token, keys, expected)).payload;
    return true;
  });
}
