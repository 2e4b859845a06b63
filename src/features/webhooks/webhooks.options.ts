import { toActionPatterns } from '../../audit/event-patterns.js';
import { ORGANIZATION_ACTIONS } from '../../core/event-actions.js';
import { isLoopback } from '../../core/address.js';
import type { Duration } from '../../core/duration.js';
import { OptionReader, toText, toTextList } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import type { Fields } from '../../core/values.js';
import { type EgressSettings, isAllowed } from '../../egress/egress.options.js';

export interface WebhooksOptions {
  /** The application's own receivers. */
  endpoints?: readonly WebhookEndpointOptions[];
  /** Lets each organization's admins have its events sent to receivers of theirs. */
  organizations?: boolean | OrganizationWebhooksOptions;
}

export interface WebhookEndpointOptions {
  /** The receiver's address. */
  url: string | undefined;
  /** `whsec_` and at least 24 random bytes in base64. While you replace it, give both. */
  secret: string | readonly string[] | undefined;
  /** Actions, of which each may end in `*`. Default: `auth.*`. */
  events?: readonly string[];
}

export interface OrganizationWebhooksOptions {
  /** The actions of your own `@Audit` handlers that organizations may get too. */
  events?: readonly string[];
  /** For each organization. Default: 10. */
  max?: number;
  /** For how long a delivery can be seen and sent again. Default: 30 days. */
  retention?: Duration;
}

export interface OwnEndpoint {
  readonly place: string;
  readonly url: string;
  readonly secrets: readonly string[];
  readonly patterns: readonly string[];
}

export interface CustomerSettings {
  /** The actions that an organization can get. */
  readonly offered: readonly string[];
  readonly max: number;
  readonly retentionMs: number;
}

/** A delivery is tried for this long. */
export const LASTS_MS = 3 * 86_400_000;

export function readOwnEndpoints(options: OptionReader<WebhooksOptions>, egress: EgressSettings): OwnEndpoint[] {
  const seen = new Set<string>();
  return options.items('endpoints').flatMap((given, index) => {
    const place = options.placeOf(`endpoints[${index}]`);
    const entry = new OptionReader<WebhookEndpointOptions>(given, ['url', 'secret', 'events'], place, options.problems);
    entry.required('url', 'secret').neverUndefined('events');
    const url = entry.read('url', (value) => toOwnUrl(toText(value), egress));
    const secrets = entry.read('secret', (value) => toTextList(value).map(toWebhookSecret));
    const patterns = entry.read('events', toActionPatterns) ?? ['auth.*'];
    if (url === undefined || !secrets) return [];
    if (seen.has(url)) entry.problemWith('url', 'is there twice. Give it once, with all of its events.');
    seen.add(url);
    return [{ place, url, secrets, patterns }];
  });
}

export function readCustomerSettings(
  all: OptionReader<WebhooksOptions>,
  root: OptionReader<Fields>,
): CustomerSettings | undefined {
  const options = all.optIn<OrganizationWebhooksOptions>('organizations', ['events', 'max', 'retention']);
  if (!options) return undefined;
  if (!root.raw('organizations')) options.problem('needs the option organizations. Set it.');
  const own = options.list('events') ?? [];
  for (const action of own.filter((each) => each.includes('*') || each.startsWith('auth.')))
    options.problemWith('events', `${quote(action)} is no action of one of your handlers. Name each, without a *.`);
  return {
    // An organization's webhooks go with it, and so cannot tell of that.
    offered: [
      ...ORGANIZATION_ACTIONS.filter((action) => action !== 'organization_remove').map((action) => `auth.${action}`),
      ...own,
    ],
    max: options.integer('max', 1, 100) ?? 10,
    retentionMs: (options.seconds('retention', LASTS_MS / 1000) ?? 30 * 86_400) * 1000,
  };
}

/** It is the application's own, and so may be private. Only plain HTTP has to be allowed. */
function toOwnUrl(text: string, egress: EgressSettings): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InvalidValue('must be a whole address that begins with https://.');
  if (url.protocol === 'http:' && !isLoopback(url.hostname) && !isAllowed(egress, url))
    throw new InvalidValue(`is plain http:. Use https:, or add ${quote(url.hostname)} to egress.allowHosts.`);
  return url.href;
}

function toWebhookSecret(text: string): string {
  if (/^(whsec_)?[A-Za-z\d+/]{32,}={0,2}$/.test(text)) return text;
  throw new InvalidValue(
    'must be whsec_ and at least 24 random bytes in base64. Make one with: echo whsec_$(openssl rand -base64 32)',
  );
}
