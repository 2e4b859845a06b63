import { randomBytes } from 'node:crypto';
import { personsSession } from '../accounts/endpoints/callers.js';
import type { EndpointCalls } from '../accounts/endpoints/endpoint-calls.js';
import type {
  Endpoint,
  EndpointCaller,
  EndpointRef,
  InputOf,
  OutputOf,
  ParamsOf,
} from '../accounts/endpoints/endpoint.js';
import { type FirstTry, type Journey, JOURNEY } from '../accounts/mail/journey.js';
import type { MailKind } from '../accounts/mail/mailer.js';
import { hashOfToken } from '../accounts/opaque-token.js';
import type { CookieSettings } from '../accounts/sessions/cookies.options.js';
import type { AccountsSettings } from '../accounts/shared.options.js';
import { accountName } from '../accounts/users/change-event.js';
import type { Content } from '../core/html.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { type Fields, isRecord } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { callerOf } from '../identity/caller.js';
import type { Principal } from '../identity/principal.js';
import type { SecretBox } from '../stores/keys/secret-box.js';
import type { FormProblem } from './form-problem.js';
import type { Languages } from './languages.js';
import type { Lookups } from './lookups.js';
import type { PageAddresses, Query } from './page-addresses.js';
import { type Draft, type Notice, PageCookies } from './page-cookies.js';
import type { Answer } from './page.js';
import type { PageSettings } from './pages.options.js';
import type { ProfileField } from './profile-fields.js';
import type { Translator } from './translator.js';
import type { Field } from './view/field.js';

export type FormHandler = (page: PageRequest) => MaybeAsync<Answer>;

interface WithForms {
  /** By the field `intent`. The first takes a form without one. */
  readonly forms?: Readonly<Record<string, FormHandler>>;
  /** The forms that make something, and so must not run again when the page is reloaded. */
  readonly once?: readonly string[];
}

/** One address below `/auth/ui`. It holds no rule: all that it reads and does goes through `PageRequest.call`. */
export interface PageDefinition extends WithForms {
  readonly caller: Exclude<EndpointCaller, 'recent'>;
  show(page: PageRequest): MaybeAsync<Answer>;
  /** With it, the page is in the navigation. The account has the position 100, and the administration 300. */
  readonly navigation?: { readonly text: string; readonly position: number };
  /** @internal The endpoint without which it is not mounted. With `sharesRule`, it has that one's rule. */
  readonly serves?: EndpointRef;
  /** @internal */
  readonly sharesRule?: boolean;
  /** @internal The mails whose links lead to it. */
  readonly mails?: readonly MailKind[];
}

/** What a feature adds to a page of another, such as a tab of the account. */
export interface PagePart extends WithForms {
  readonly page: string;
  /** Where on that page it is shown. On a page with tabs, it is the tab's name. */
  readonly slot?: string;
  /** With it, the slot is a tab of this title. */
  readonly title?: string;
  /** The parts of a page are in the order of their positions. Default: 1,000. */
  readonly position?: number;
  show?(page: PageRequest, fields: readonly Field[]): MaybeAsync<Content>;
  /** @internal The part is left out where this endpoint is not mounted. */
  readonly needs?: EndpointRef;
  /** @internal It runs around each of the page's forms, and may answer in its place. */
  around?(page: PageRequest, intent: string, run: () => Promise<Answer>): Promise<Answer>;
  /** @internal It is asked before the page is shown, and may answer in its place. */
  instead?(page: PageRequest): MaybeAsync<Answer | undefined>;
}

/** All that a feature adds to the pages. */
export interface FeaturePages {
  /** By their names. */
  readonly pages?: Readonly<Record<string, PageDefinition>>;
  readonly parts?: readonly PagePart[];
  /** The texts that `?notice=` can stand for, by name. */
  readonly notices?: Readonly<Record<string, string>>;
}

/** Refuses a field that the endpoint does not have. */
type Sent<E, Given> = Given & Record<Exclude<keyof Given, keyof InputOf<E>>, never>;

/** @internal What is the same for all requests. */
export interface Site {
  readonly settings: PageSettings;
  readonly addresses: PageAddresses;
  readonly endpoints: EndpointCalls;
  readonly cookies: CookieSettings;
  readonly accounts: AccountsSettings;
  readonly profileFields: readonly ProfileField[];
  readonly pages: Readonly<Record<string, PageDefinition>>;
  readonly parts: readonly PagePart[];
  readonly notices: Readonly<Record<string, string>>;
  /** The names of the providers in `signIn`. */
  readonly providers: () => string[];
  readonly languages: Languages;
  readonly lookups: Lookups;
  readonly secrets: SecretBox;
  /** Tells one release's stylesheet and script from another's. */
  readonly version: string;
}

// They are for one showing of a page, and are not kept in the addresses of its forms.
const PASSING = ['notice', 'error', 'code', 'token', 'cause', 'provider', 'linked', 'show'];

/** One request for a page, with the means to answer it. */
export class PageRequest {
  /** @internal They are for the response. */
  readonly cookies: string[] = [];
  /** @internal It tells the forms of this showing from those of another. */
  readonly formId = randomBytes(12).toString('base64url');
  /** @internal */
  readonly texts: Translator;
  /** @internal */
  readonly kept: PageCookies;
  /** @internal */
  readonly body: Fields;
  /** @internal */
  readonly site: Site;
  /** @internal */
  problem: FormProblem | undefined;
  /** @internal */
  draft: Draft | undefined;
  /** @internal It is shown on this page, or on the one that it redirects to. */
  notice: Notice | undefined;
  /** @internal Whether `draft` has waited for its sender to confirm who they are, and no form has said so yet. */
  isResumed = false;
  /** @internal Whether a part has a form that may end at another site, or may send one of the page's there. */
  hasWayOut = false;
  /** @internal Whether a form has a captcha. */
  hasCaptcha = false;
  /** @internal It takes the place of the `returnTo` that was sent. */
  newReturnTo: string | undefined;
  private journey: Journey | undefined;
  private ids = 0;

  /** @internal */
  constructor(
    readonly name: string,
    readonly request: AuthRequest,
    site: Site,
  ) {
    this.site = site;
    this.texts = site.languages.translator(site.languages.of(request), request);
    this.kept = new PageCookies(site.cookies, request, this.cookies);
    this.body = isRecord(request.body) ? request.body : {};
  }

  /** Translates a text by `pages.texts`, and puts `values` in place of its `{names}`. */
  readonly t = (text: string, values?: Readonly<Record<string, string | number>>): string =>
    this.texts.of(text, values);

  /** It is undefined for a stranger, and for a caller who has no account here. */
  get user(): Principal | undefined {
    const caller = callerOf(this.request);
    return personsSession(caller) && caller?.principal;
  }

  /** @internal */
  get accountId(): string | undefined {
    return personsSession(callerOf(this.request))?.accountId;
  }

  /** @internal It stands for the account in a form, which another tab may have signed out of since. */
  get userMark(): string | undefined {
    return this.user && hashOfToken(this.user.id).slice(0, 8);
  }

  /** @internal The name of the user as whom an administrator acts. */
  get actsAs(): string | undefined {
    const caller = callerOf(this.request);
    return caller?.credential.kind === 'impersonation'
      ? (accountName(caller.principal) ?? caller.principal.id)
      : undefined;
  }

  /** @internal The parameters of the address that last beyond this showing. */
  get lasting(): Query {
    const names = Object.keys(this.request.query ?? {}).filter((name) => !PASSING.includes(name));
    return Object.fromEntries(names.map((name) => [name, this.query(name)]));
  }

  query(name: string): string | undefined {
    return textIn(this.request.query, name);
  }

  /** From the form, or else from the address. */
  value(name: string): string | undefined {
    return textIn(this.body, name) ?? this.query(name);
  }

  /** The fields of the form that are not blank. */
  sent<Name extends string>(...names: Name[]): Partial<Record<Name, unknown>> {
    const filled = names.filter((name) => (this.body[name] ?? '') !== '');
    return Object.fromEntries(filled.map((name) => [name, this.body[name]])) as Record<Name, unknown>;
  }

  /** Whether the endpoint is mounted. */
  has(endpoint: EndpointRef): boolean {
    return this.site.endpoints.pathOf(endpoint) !== undefined;
  }

  /** Whether the endpoint's rule would let this caller in. */
  permits(endpoint: EndpointRef, params?: Readonly<Record<string, string>>): Promise<boolean> {
    return this.site.endpoints.permits(endpoint, this.request, { params });
  }

  /** Calls an endpoint for this caller, under its own rule, limits and validation. A refusal is shown with the form. */
  async call<E extends Endpoint, Given extends object = object>(
    endpoint: E,
    input?: Sent<E, Given>,
    params?: ParamsOf<E>,
  ): Promise<OutputOf<E>> {
    return (await this.callByName(endpoint, input, params)) as OutputOf<E>;
  }

  /** @internal As `call`, also for an endpoint of another feature, whose definition cannot be imported. */
  callByName(endpoint: EndpointRef, input: unknown, params?: Readonly<Record<string, string>>): Promise<unknown> {
    const header = (name: string, value: string): unknown => name === 'Set-Cookie' && this.cookies.push(value);
    Object.assign(this.request, { [JOURNEY]: this.journey ?? { returnTo: this.returnTo, waitsForMail: false } });
    return this.site.endpoints.call(endpoint, this.request, { input, params }, { header });
  }

  /** @internal Runs a call that sends a mail, and waits a moment for the mail. `firstTry` is undefined if there is none. */
  async mailing<T>(call: () => Promise<T>): Promise<{ result: T; firstTry: FirstTry | undefined }> {
    const journey: Journey = { returnTo: this.returnTo, waitsForMail: true };
    this.journey = journey;
    return { result: await call(), firstTry: await journey.firstTry };
  }

  /** As `call`, but it returns undefined where the endpoint is off, or closed to this caller. */
  async read<E extends Endpoint, Given extends object = object>(
    endpoint: E,
    input?: Sent<E, Given>,
    params?: ParamsOf<E>,
  ): Promise<OutputOf<E> | undefined> {
    return (await this.permits(endpoint, params)) ? this.call<E, Given>(endpoint, input, params) : undefined;
  }

  /** @internal What the features add to this page, in its order. */
  get parts(): PagePart[] {
    return this.site.parts.filter(({ page, needs }) => page === this.name && (needs === undefined || this.has(needs)));
  }

  /** @internal Shows the parts in one slot. `fields` are for a form that one of them has. */
  async slot(name: string, fields: readonly Field[] = []): Promise<Content[]> {
    const shown: Content[] = [];
    for (const part of this.parts) if (part.slot === name) shown.push(await part.show?.(this, fields));
    return shown;
  }

  /** @internal */
  get returnTo(): string | undefined {
    return this.newReturnTo ?? this.site.addresses.allowed(this.value('returnTo'));
  }

  /** Where a sign-in ends. */
  get destination(): string {
    return this.returnTo ?? this.site.addresses.home;
  }

  /** Whether a sign-in may go on to another site from there. */
  get leadsOut(): boolean {
    return !this.destination.startsWith(this.site.addresses.page('account'));
  }

  /** The address of a page. */
  link(name: string, query: Query = {}): string {
    return this.site.addresses.page(name, query);
  }

  /** Another page of the same sign-in. */
  step(name: string, query: Query = {}): string {
    return this.link(name, { returnTo: this.returnTo, prompt: this.query('prompt'), ...query });
  }

  /** This page again. */
  here(changes: Query = {}): string {
    return this.link(this.name, { ...this.lasting, ...changes });
  }

  /** After a form has done its work: goes to a page, by default this one, which says `text` once. */
  tell(text: string, location = this.here()): { location: string } {
    this.notice = { text };
    return { location };
  }

  /** As `tell`, for an outcome that the person would not expect. */
  warn(text: string, location = this.here()): { location: string } {
    this.notice = { text, isWarning: true };
    return { location };
  }

  /** As `tell`, for one of the feature's `notices`. */
  done(notice: string, changes: Query = {}): { location: string } {
    return { location: this.here({ ...changes, notice }) };
  }

  /** @internal */
  newId(name: string): string {
    return `${name.replace(/\W/g, '-')}-${++this.ids}`;
  }
}

function textIn(fields: unknown, name: string): string | undefined {
  const value = isRecord(fields) ? fields[name] : undefined;
  return typeof value === 'string' && value !== '' ? value : undefined;
}
