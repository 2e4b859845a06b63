import { createVerifier } from 'fast-jwt';
import { minimalGuard, type Protection } from '../protection.js';
import { AUDIENCE, ISSUER, type Setup } from '../setup.js';

export function protect({ publicKey: key = '', cache = false }: Setup): Protection {
  const verify = createVerifier({ key, cache, allowedIss: ISSUER, allowedAud: AUDIENCE, algorithms: ['RS256'] });
  return minimalGuard((token, request) => {
    request.user = verify(token);
    return true;
  });
}
