import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { OAuthClients } from '../../src/index.js';
import { outcome } from '../support/app.js';
import { hurryJobs } from '../support/jobs.js';
import { startReceiver } from '../support/receiver.js';
import { throwawayDatabase } from '../support/services.js';
import { clientOf, OURS, startWorld } from '../support/world.js';

const tokenIn = ({ body }) => new URLSearchParams(body).get('logout_token');

it('tells each client of the end of the session that it has an ID token from, until it has heard', async () => {
  const [{ url: store, query }, receiver] = [await throwawayDatabase('sqlite'), await startReceiver()];
  const clients = ['wiki', 'chat', 'idle'].map((id) => clientOf(id, { backchannelLogoutUri: `${receiver.url}/${id}` }));
  const app = await startWorld({ store, oauth: { clients } });
  await app
    .get('/.well-known/openid-configuration')
    .expect(({ body }) => expect(body.backchannel_logout_session_supported).toBe(true));
  const laptop = await app.person('one');
  const phone = await app.sessionOf(laptop);
  const sidOf = async (session, client) => decodeJwt((await session.approve(client, { scope: 'openid' })).id_token).sid;
  const [first, , second] = [await sidOf(laptop, 'wiki'), await sidOf(laptop, 'chat'), await sidOf(phone, 'wiki')];

  receiver.answers['/chat'] = 503;
  await laptop.call('POST /auth/logout').expect(204);
  const token = tokenIn((await receiver.got('/wiki'))[0]);
  const keys = createLocalJWKSet((await app.get('/.well-known/jwks.json')).body);
  const { payload } = await jwtVerify(token, keys, {
    issuer: OURS,
    audience: 'wiki',
    typ: 'logout+jwt',
    requiredClaims: ['jti', 'iat', 'exp'],
  });
  expect(payload).toMatchObject({
    sub: laptop.id,
    sid: first,
    events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
  });
  expect(await outcome(app.get('/whoami', token))).toBe('401 token_rejected');

  await receiver.got('/chat');
  delete receiver.answers['/chat'];
  await hurryJobs(app, query);
  expect((await receiver.got('/chat', 2)).map((request) => decodeJwt(tokenIn(request)).sid)).toEqual([first, first]);

  await app.accounts.disable(laptop.id);
  expect((await receiver.got('/wiki', 2)).map((request) => decodeJwt(tokenIn(request)).sid)).toEqual([first, second]);
  expect(receiver.at('/idle')).toEqual([]);
});

it('refuses the address for a stored client, until it is switched on', async () => {
  const app = await startWorld();
  const client = clientOf('wiki', { backchannelLogoutUri: 'https://wiki.example.test/logout' });
  await expect(app.nest.get(OAuthClients).create(client)).rejects.toThrow('needs oauth.backchannelLogout');
  expect((await app.get('/.well-known/openid-configuration')).body).not.toHaveProperty('backchannel_logout_supported');
});
