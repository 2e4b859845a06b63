import type { EndpointDefinition, EndpointDefinitions } from '../accounts/endpoints/endpoint.js';
import type { Feature } from '../accounts/feature.js';
import { formEndpoint, pageEndpoint } from './page-names.js';
import { PAGES_OPTIONS, type PagesOptions, readPagesOptions } from './pages.options.js';

export interface PagesFeatureOptions {
  /** Serves pages for all that is turned on, under `/auth/ui`. Needs `cookies`. */
  pages?: boolean | PagesOptions;
}

/** Each page, who may open it, and the endpoints of which it needs one. */
const PAGES = {
  login: ['optional', 'refresh'],
  register: ['optional', 'register'],
  forgot: ['anyone', 'forgotPassword'],
  reset: ['anyone', 'resetPassword'],
  verify: ['optional', 'verifyEmail'],
  mfa: ['optional', 'verifyMfa'],
  invitation: ['optional', 'acceptInvitation'],
  logout: ['optional', 'logout'],
  confirm: ['signed in', 'logout'],
  account: ['signed in', 'logout'],
  organizations: ['signed in', 'organizations'],
  admin: ['signed in', 'adminUsers'],
  consent: ['signed in', 'consentRequest'],
  device: ['signed in', 'deviceRequest'],
} as const;

function endpointsOf(others: EndpointDefinitions): EndpointDefinitions {
  const common = { isFixed: true, controller: 'pages', schema: { summary: 'A page' } } as const;
  const pages = Object.entries(PAGES).flatMap(([name, [caller, needed]]): [string, EndpointDefinition][] => {
    const page = {
      ...common,
      path: `ui/${name}`,
      caller,
      serves: needed,
      rule: name === 'admin' ? others.adminUsers?.rule : undefined,
    };
    return [
      [pageEndpoint(name), { ...page, method: 'GET' }],
      [formEndpoint(name), { ...page, method: 'POST' }],
    ];
  });
  return {
    ...Object.fromEntries(pages),
    renewForm: { ...common, method: 'POST', path: 'ui/renew', caller: 'anyone' },
    stylesheet: { ...common, method: 'GET', path: 'ui/style.css', caller: 'anyone' },
    script: { ...common, method: 'GET', path: 'ui/script.js', caller: 'anyone' },
  };
}

/** Server-rendered forms over the endpoints of the features before it. */
export const pages: Feature<PagesFeatureOptions & { cookies?: unknown }> = {
  options: ['pages'],
  configure(given) {
    const { accounts, shared, earlier } = given;
    const options = accounts?.optIn<PagesOptions>('pages', PAGES_OPTIONS);
    if (!options) return undefined;
    if (!shared.cookies) options.problem('needs accounts.cookies, where a browser keeps its session. Set it.');
    const settings = readPagesOptions(options, given);
    return {
      endpoints: endpointsOf(Object.assign({}, ...earlier.map(({ endpoints }) => endpoints)) as EndpointDefinitions),
      check(endpoints) {
        for (const name of ['refresh', 'logout'].filter((each) => !endpoints[each]))
          options.problem(`needs the endpoint ${name}, which accounts.endpoints leaves out. Turn it on.`);
      },
      start: async (services) => (await import('./start-pages.js')).startPages(services, settings, shared),
    };
  },
};
