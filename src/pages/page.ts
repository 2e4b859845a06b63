import type { Content } from '../core/html.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { PageRequest } from './page-request.js';

/** What a page shows. */
export interface View {
  readonly title: string;
  readonly body: Content;
  /** Below the title. */
  readonly lead?: Content;
  /** For a page of someone who is signed in. It is wide, and has the navigation. */
  readonly isWide?: boolean;
  /** Whether its forms may end at another site. Browsers hold every redirect after a form to `form-action`. */
  readonly leadsOut?: boolean;
}

export type Answer = View | { readonly location: string; readonly status?: number } | { readonly json: unknown };

export type FormHandler = (page: PageRequest) => Promise<Answer>;

/** One address. It holds no rule: all that it reads and does goes through `PageRequest.call`. */
export interface Page {
  show(page: PageRequest): MaybeAsync<Answer>;
  /** By the field `intent`. The first takes a form without one. */
  readonly forms: Readonly<Record<string, FormHandler>>;
  /** The forms that make something, and so must not run again when the page is reloaded. */
  readonly once?: readonly string[];
}

/** A part of a list, as the endpoints give it. */
export interface Paged<Item> {
  readonly items: Item[];
  readonly nextCursor?: string | undefined;
}
