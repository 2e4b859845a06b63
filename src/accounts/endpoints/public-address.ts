import type { AuthRequest } from '../../identity/auth-request.js';
import { originOf } from '../../identity/origin.js';
import type { PagesPort } from '../ports.js';
import type { EndpointCalls } from './endpoint-calls.js';

/**
 * The whole address of an endpoint, for a customer to give to their own systems. The request's host is the caller's word, so
 * only that caller's own organization may get such an address.
 */
export function publicAddress(
  {
    added,
    endpointCalls,
    jwt,
  }: { added: { pages?: PagesPort }; endpointCalls: EndpointCalls; jwt: { issuer: string | undefined } },
  endpoint: string,
  request: AuthRequest | undefined,
): string {
  const { issuer = '' } = jwt;
  const origin = request ? originOf(request) : /^https?:/.test(issuer) ? new URL(issuer).origin : undefined;
  const address = added.pages?.publicAddress(endpoint) ?? (origin && origin + (endpointCalls.pathOf(endpoint) ?? ''));
  if (address !== undefined) return address;
  throw new Error("This needs the application's address. Set jwt.issuer to its URL, or accounts.pages.url.");
}
