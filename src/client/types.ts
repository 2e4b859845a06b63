import type { Endpoints, SignedIn, User } from './endpoints.js';

export interface ClientOptions {
  /** The application's address, with its global prefix. In a browser it may be a path. */
  baseUrl: string;
  /** As `accounts.path`. Default: `auth`. */
  path?: string;
  /** Sends cookies to an application on another origin too. */
  cookies?: boolean;
  /** Asks an application with `cookies: { bearer: true }` for the tokens in the body. Default: outside a browser, unless `cookies`. */
  bearer?: boolean;
  /** Where the session is kept. Its methods may return promises. Default: `localStorage` in a browser, else memory. `false` is memory. */
  storage?:
    | { getItem(key: string): string | null | PromiseLike<string | null>; setItem(key: string, value: string): unknown }
    | false;
  /** The session's key in `storage`. Default: `nestjs-secured`, a space, and the address of the endpoints. */
  storageKey?: string;
  fetch?: typeof fetch;
}

/** With the `mfa_token` of `mfa_enrollment_required`, for a sign-in that waits for a factor to be set up. */
interface Paused {
  mfa_token?: string | undefined;
}
/** The client has methods of its own around these. */
type Wrapped = 'me' | 'refresh' | 'logout' | 'addPasskey' | 'passkeyOptions' | 'passkeyLoginOptions' | 'passkeyLogin';

export interface Client extends Omit<Endpoints, Wrapped> {
  /** The same object until it changes. `null` when nobody is signed in, as far as the client knows. */
  readonly user: User | null;
  /** Resolves once an asynchronous `storage` has been read, and `user` tells who is signed in. Requests wait for that themselves. */
  ready(): Promise<void>;
  /** Calls `listener` when `user` changes, in any tab. Returns the way to stop. */
  readonly subscribe: (listener: () => void) => () => void;
  /** As the browser's. A path is below `baseUrl`. Only requests to `baseUrl` get the token. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** Asks who is signed in. It finds a session in cookies that the client has not begun itself. */
  me(): Promise<User>;
  refresh(): Promise<void>;
  /** In an outage it rejects, and the session stays. */
  logout(options?: { everywhere?: boolean }): Promise<void>;
  addPasskey(options?: Paused & { name?: string }): ReturnType<Endpoints['addPasskey']>;
  /** With the `mfa_token` of `mfa_required`, the passkey is the second factor. */
  loginWithPasskey(options?: Paused): Promise<SignedIn>;
  /**
   * Offers passkeys in the autofill of a field with `autocomplete="username webauthn"`, and signs in with the one that is chosen.
   * It gives undefined where the browser cannot, and when `signal` or another use of a passkey ends the offer.
   */
  autofillPasskey(options?: { signal?: AbortSignal }): Promise<SignedIn | undefined>;
  reauthenticateWithPasskey(): Promise<{ expires_in: number }>;
  /** Calls an endpoint of one of the application's own features, below `path`. It keeps the tokens of a sign-in. */
  call<Body = unknown>(
    method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
    path: string,
    input?: object,
  ): Promise<Body>;
  /** Where to send the browser, to sign in through a provider. `confirm` is for a step-up. */
  signInUrl(provider: string, query?: { returnTo?: string; code_challenge?: string; confirm?: 'true' }): string;
}
