import type { Feature } from '../feature.js';

export interface BasicOptions {
  /** Takes a name and a password by HTTP Basic, on any route. */
  basic?: boolean;
}

/** HTTP Basic, RFC 7617. */
export const basic: Feature<BasicOptions> = {
  options: ['basic'],
  configure({ accounts }) {
    if (!accounts?.boolean('basic')) return undefined;
    return {
      schemes: [['basic', { type: 'http', scheme: 'basic' }]],
      async start(services) {
        const { BasicScheme } = await import('./basic-scheme.js');
        const { BasicCheck } = await import('./basic-check.js');
        const { limiter, passwordSource, passwordCheck, pipeline, revocations, jwt, principals, clock } = services;
        const check = new BasicCheck(
          limiter,
          passwordSource,
          passwordCheck,
          pipeline,
          revocations,
          jwt,
          principals,
          clock,
        );
        services.identity.schemes.push(new BasicScheme(check, revocations, services.trustedOrigins, clock));
        return {};
      },
    };
  },
};
