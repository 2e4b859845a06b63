import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { restricted } from './restricted.js';

export interface SlackOptions extends SignInOptions {
  /** The id of a workspace, such as `T0123ABC`, or several. Default: any workspace that the Slack app is open to. */
  team?: string | readonly string[] | undefined;
}

/**
 * Sign in with Slack. Any option may be replaced.
 *
 * @example
 * signIn: { slack: slack({ clientId, clientSecret, team: 'T0123ABC' }) }
 */
export function slack(options: SlackOptions): SignInOptions {
  const restriction = { preset: 'slack', option: 'team', claim: 'https://slack.com/team_id', hint: 'team' };
  // Its token endpoint is documented with the secret in the body, and without a code verifier.
  return restricted({ issuer: 'https://slack.com', authMethod: 'post', pkce: false }, options, restriction);
}
