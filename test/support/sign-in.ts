import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { AccountsService, github } from 'nestjs-secured';
import { outcome, startAccounts } from './app.js';
import { sendJson, startServer } from './provider.js';

export const s256 = (verifier) => createHash('sha256').update(verifier).digest('base64url');

/** A provider with GitHub's answers. It describes `hub.user` and `hub.email` as they were when the code was made. */
export async function startGitHub(options = {}) {
  const hub = { user: { id: 7, name: 'User 7' }, email: { email: 'user7@example.test', verified: true } };
  const grants = [];
  const { url } = await startServer(async (request, response) => {
    const body = new URLSearchParams(await text(request));
    if (request.url === '/token') {
      const { challenge } = grants[body.get('code')];
      const isGood = body.get('client_secret') === 'hub-secret' && s256(body.get('code_verifier')) === challenge;
      const tokens = { access_token: body.get('code'), token_type: 'bearer' };
      return sendJson(response, isGood ? tokens : { error: 'bad_verification_code' });
    }
    const grant = grants[request.headers.authorization.replace('Bearer ', '')];
    if (request.url === '/user') return sendJson(response, grant.user);
    const emails = [
      { email: 'other@example.test', verified: true },
      { ...grant.email, primary: true },
    ];
    return grant.email ? sendJson(response, emails) : sendJson(response, { message: 'Forbidden' }, 403);
  });
  const addresses = { authorizationUrl: `${url}/authorize`, tokenUrl: `${url}/token`, userinfoUrl: `${url}/user` };

  /** The steps of a sign-in at `app`. */
  function stepsAt(app) {
    /** The callback that the provider would send the browser to. */
    const callbackAfter = (begun, provider = 'github', who = hub) => {
      const { searchParams } = new URL(begun.headers.location ?? begun.body.url);
      const code = grants.push({ ...structuredClone(who), challenge: searchParams.get('code_challenge') }) - 1;
      return app
        .get(`/auth/sign-in/${provider}/callback?code=${code}&state=${searchParams.get('state')}`)
        .set('Cookie', begun.headers['set-cookie'][0].split(';')[0]);
    };
    const begin = (query = '') => app.get(`/auth/sign-in/github${query}`);
    const link = (token) => app.post('/auth/sign-in/github/link', {}, token);
    const codeOf = ({ headers }) => new URL(headers.location, app.url).searchParams.get('code');
    const exchange = (code, more) => app.post('/auth/sign-in/exchange', { code, ...more });
    /** The id of the account, or the refusal. */
    const signIn = async (begun) => {
      const answer = await callbackAfter(await (begun ?? begin()));
      return answer.status === 302 ? (await exchange(codeOf(answer)).expect(200)).body.user.id : outcome(answer);
    };
    return {
      ...app,
      hub,
      begin,
      link,
      callbackAfter,
      codeOf,
      exchange,
      signIn,
      accounts: app.nest.get(AccountsService),
    };
  }
  return { entry: github({ clientId: 'site', clientSecret: 'hub-secret', ...addresses, ...options }), stepsAt };
}

/** An application that signs in through that provider. */
export async function startWithGitHub(options = {}, accounts = true, more = {}, setup = {}) {
  const { entry, stepsAt } = await startGitHub(options);
  return stepsAt(await startAccounts(accounts, { signIn: { github: entry, second: entry }, ...more }, setup));
}
