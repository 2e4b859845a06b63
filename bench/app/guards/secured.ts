import { AuthModule, Member, Owner, Secured } from 'nestjs-secured';
import type { Protection } from '../protection.js';
import { AUDIENCE, ISSUER, type Setup } from '../setup.js';

export function protect({ options, jwksUri, rule, amr, member, txtUrl }: Setup): Protection {
  if (options && amr) options.jwt = { claims: () => ({ amr }) };
  if (options && txtUrl !== undefined) {
    const resolveTxt = async (name: string): Promise<string[][]> => [[await (await fetch(txtUrl + name)).text()]];
    options.organizations = Object.assign({}, options.organizations, { sso: { resolveTxt } });
  }
  return {
    imports: [AuthModule.forRoot(options ?? { issuers: [{ issuer: ISSUER, audience: AUDIENCE, jwksUri }] })],
    rules: () => (member ? [Member(member)] : rule ? [Secured(rule)] : [Secured('USER'), Owner('userId')]),
  };
}
