import type { Feature } from '../../accounts/feature.js';

/** Takes the code that a sign-in through a provider ends with, where no cookie can: in an app, or before a second factor. */
export const exchange: Feature = {
  id: 'exchange',
  after: ['providers', 'sso'],
  async configure({ earlier }) {
    if (!earlier.some(({ issuesCodes }) => issuesCodes)) return undefined;
    return {
      endpoints: (await import('./exchange.endpoints.js')).EXCHANGE,
      pages: () => import('./exchange.pages.js'),
      start: async (core) => (await import('./start-exchange.js')).startExchange(core),
    };
  },
};
