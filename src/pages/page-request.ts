import { randomBytes } from 'node:crypto';
import type { RouteAccess } from '../access/access-map.js';
import { personsSession } from '../accounts/endpoints/callers.js';
import type { EndpointCalls, EndpointInput } from '../accounts/endpoints/endpoint-calls.js';
import { hashOfToken } from '../accounts/opaque-token.js';
import type { CookieSettings } from '../accounts/sessions/cookies.options.js';
import type { AccountsSettings } from '../accounts/shared.options.js';
import { type Fields, isRecord } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { callerOf } from '../identity/caller.js';
import type { Principal } from '../identity/principal.js';
import type { FormProblem } from './form-problem.js';
import type { PageAddresses, Query } from './page-addresses.js';
import { type Draft, PageCookies } from './page-cookies.js';
import type { Notice, PageName } from './page-names.js';
import type { PageSettings } from './pages.options.js';
import type { ProfileField } from './profile-fields.js';
import { type PageText, Translator } from './translator.js';

/** What is the same for all requests. */
export interface Site {
  readonly settings: PageSettings;
  readonly addresses: PageAddresses;
  readonly endpoints: EndpointCalls;
  readonly cookies: CookieSettings;
  readonly accounts: AccountsSettings;
  readonly profileFields: readonly ProfileField[];
  readonly accessMap: () => RouteAccess[];
  /** Tells one release's stylesheet and script from another's. */
  readonly version: string;
}

// They are for one showing of a page, and are not kept in the addresses of its forms.
const PASSING = ['notice', 'error', 'code', 'token'];

/** One request for a page, with the means to answer it. */
export class PageRequest {
  /** For the response. */
  readonly cookies: string[] = [];
  /** Tells the forms of this showing from those of another. */
  readonly formId = randomBytes(12).toString('base64url');
  readonly texts: Translator;
  readonly kept: PageCookies;
  readonly body: Fields;
  problem: FormProblem | undefined;
  draft: Draft | undefined;
  private ids = 0;

  constructor(
    readonly name: PageName,
    readonly request: AuthRequest,
    readonly site: Site,
  ) {
    this.texts = new Translator(site.settings.texts(request));
    this.kept = new PageCookies(site.cookies, request, this.cookies);
    this.body = isRecord(request.body) ? request.body : {};
  }

  readonly t = (text: PageText, values?: Readonly<Record<string, string | number>>): string =>
    this.texts.of(text, values);

  /** Nothing for a stranger, and for a caller who has no account here. */
  get user(): Principal | undefined {
    const caller = callerOf(this.request);
    return personsSession(caller) && caller?.principal;
  }

  /** Stands for the account in a form, which another tab may have signed out of since. */
  get userMark(): string | undefined {
    return this.user && hashOfToken(this.user.id).slice(0, 8);
  }

  query(name: string): string | undefined {
    return textIn(this.request.query, name);
  }

  /** From the form, or else from the address. */
  value(name: string): string | undefined {
    return textIn(this.body, name) ?? this.query(name);
  }

  /** The fields of the form that are not blank. */
  sent(...names: string[]): Fields {
    return Object.fromEntries(
      names.filter((name) => (this.body[name] ?? '') !== '').map((name) => [name, this.body[name]]),
    );
  }

  has(endpoint: string): boolean {
    return this.site.endpoints.pathOf(endpoint) !== undefined;
  }

  permits(endpoint: string, input?: EndpointInput): Promise<boolean> {
    return this.site.endpoints.permits(endpoint, this.request, input);
  }

  async call<Body = void>(endpoint: string, input: EndpointInput = {}): Promise<Body> {
    const header = (name: string, value: string): unknown => name === 'Set-Cookie' && this.cookies.push(value);
    return (await this.site.endpoints.call(endpoint, this.request, input, { header })) as Body;
  }

  /** Nothing where the endpoint is off, or closed to this caller. */
  async read<Body>(endpoint: string, input?: EndpointInput): Promise<Body | undefined> {
    return (await this.permits(endpoint, input)) ? this.call<Body>(endpoint, input) : undefined;
  }

  get returnTo(): string | undefined {
    return this.site.addresses.allowed(this.value('returnTo'));
  }

  /** Where a sign-in ends. */
  get destination(): string {
    return this.returnTo ?? this.site.addresses.home;
  }

  /** Whether a sign-in may go on to another site from there. */
  get leadsOut(): boolean {
    return !this.destination.startsWith(this.site.addresses.page('account'));
  }

  link(name: PageName, query: Query = {}): string {
    return this.site.addresses.page(name, query);
  }

  /** Another page of the same sign-in. */
  step(name: PageName, query: Query = {}): string {
    return this.link(name, { returnTo: this.returnTo, prompt: this.query('prompt'), ...query });
  }

  /** This page again. */
  here(changes: Query = {}): string {
    const names = Object.keys(this.request.query ?? {}).filter((name) => !PASSING.includes(name));
    return this.link(this.name, { ...Object.fromEntries(names.map((name) => [name, this.query(name)])), ...changes });
  }

  /** After a form has done its work, so that a reload does not send it again. */
  done(notice: Notice, changes: Query = {}): { location: string } {
    return { location: this.here({ ...changes, notice }) };
  }

  newId(name: string): string {
    return `${name.replace(/\W/g, '-')}-${++this.ids}`;
  }
}

function textIn(fields: unknown, name: string): string | undefined {
  const value = isRecord(fields) ? fields[name] : undefined;
  return typeof value === 'string' && value !== '' ? value : undefined;
}
