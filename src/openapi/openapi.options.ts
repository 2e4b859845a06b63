import type { OptionReader } from '../core/option-reader.js';

/** The names of the security schemes in the document. */
export interface OpenApiOptions {
  /** Default: `bearer`, as `addBearerAuth()` has it. */
  bearer?: string;
  /** The scheme that carries the scopes. Default: `oauth2` with the option `oauth`, else none. */
  oauth2?: string;
}

export interface OpenApiSettings {
  readonly bearer: string;
  readonly oauth2: string | undefined;
}

export function readOpenApiOption(
  all: OptionReader<{ openApi?: unknown }>,
  issuesTokens: boolean,
): OpenApiSettings | undefined {
  const options = all.switchable<OpenApiOptions>('openApi', ['bearer', 'oauth2']);
  return (
    options && {
      bearer: options.text('bearer') ?? 'bearer',
      oauth2: options.text('oauth2') ?? (issuesTokens ? 'oauth2' : undefined),
    }
  );
}
