import { AuthModule, Member, Owner, Secured } from 'nestjs-secured';
import type { Protection } from '../protection.js';
import { AUDIENCE, ISSUER, type Setup } from '../setup.js';

export function protect({ options, jwksUri, rule, amr, isForMembers }: Setup): Protection {
  if (options && amr) options.jwt = { claims: () => ({ amr }) };
  return {
    imports: [AuthModule.forRoot(options ?? { issuers: [{ issuer: ISSUER, audience: AUDIENCE, jwksUri }] })],
    rules: () => (isForMembers ? [Member('userId')] : rule ? [Secured(rule)] : [Secured('USER'), Owner('userId')]),
  };
}
