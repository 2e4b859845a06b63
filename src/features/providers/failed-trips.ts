import type { HttpException } from '@nestjs/common';
import type { PagesPort } from '../../accounts/ports.js';
import { dataReader, scalarText } from '../../core/values.js';
import { beyondLogin } from '../../federation/trips.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { AuthorizationRequest } from '../../federation/authorization-requests.js';
import { AnotherAccount } from '../../federation/linked-accounts.js';

/** A trip to a provider that has ended in a refusal. */
export interface FailedTrip {
  readonly pending: AuthorizationRequest;
  /** RFC 6749 §4.1.2.1: the provider has answered `access_denied`. Apple has a code of its own. */
  readonly isCancelled: boolean;
}

/** By the refusal. */
export const FAILED_TRIPS = new WeakMap<object, FailedTrip>();

/** Returns the page that explains a refusal: the one from which the trip began, with the way on that it had. */
export function pageAfter(error: HttpException, request: AuthRequest, provider: string, pages: PagesPort): string {
  const { pending, isCancelled } = FAILED_TRIPS.get(error) ?? {};
  const returnTo = beyondLogin(pending?.returnTo ?? scalarText(dataReader('returnTo')(request.query)), pages);
  const cause = isCancelled ? 'cancelled' : error instanceof AnotherAccount ? 'another' : undefined;
  const query = { provider: pending && provider, cause };
  if (pending?.session) return pages.address('account', { tab: 'security', ...query });
  return pages.address(pending?.confirms ? 'confirm' : 'login', { returnTo, ...query });
}
