import type { OptionReader } from '../core/option-reader.js';

/** The names of the security schemes in the document. */
export interface OpenApiOptions {
  /** The name of the scheme for tokens. Default: `bearer`, as `addBearerAuth()` has it. */
  bearer?: string;
  /** The scheme that carries the scopes. Default: `oauth2` with the option `oauth`, else none. */
  oauth2?: string;
}

export interface OpenApiSettings {
  readonly bearer: string;
  readonly oauth2: string | undefined;
  /** Further ways in to every closed route, by name. */
  readonly others: Readonly<Record<string, object>>;
}

export function readOpenApiOption(
  all: OptionReader<{ openApi?: unknown }>,
  issuesTokens: boolean,
  others: readonly (readonly [string, object])[],
): OpenApiSettings | undefined {
  const options = all.switchable<OpenApiOptions>('openApi', ['bearer', 'oauth2']);
  return (
    options && {
      others: Object.fromEntries(others),
      bearer: options.text('bearer') ?? 'bearer',
      oauth2: options.text('oauth2') ?? (issuesTokens ? 'oauth2' : undefined),
    }
  );
}
