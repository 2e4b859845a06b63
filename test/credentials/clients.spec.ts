import { OAuthClients } from 'nestjs-secured';
import { eventually, outcome } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { clientOf, startWorld } from '../support/world.js';

const [REVOKED, DEAD] = ['401 token_revoked', '400 refresh_invalid'];

for (const engine of ENGINES)
  describeWith([engine], `a client of the options, on ${engine}`, () => {
    async function start(more) {
      const { url: store } = await throwawayDatabase(engine);
      const bootWith = (...clients) => startWorld({ store, oauth: { clients: [clientOf('stays'), ...clients] } });
      const app = await bootWith(clientOf('crm', more));
      const user = await app.person('user');
      const job = (await app.grant('crm', { grant_type: 'client_credentials' })).body.access_token;
      return { app, bootWith, user, job, crm: await user.approve('crm'), stays: await user.approve('stays') };
    }

    it('loses its tokens when it is taken out, on every instance, and a new client of its id inherits nothing', async () => {
      const { app, bootWith, user, job, crm, stays } = await start();
      const [without] = await Promise.all([bootWith(), bootWith()]);
      for (const token of [job, crm.token]) {
        expect(await without.as(token).tries('GET /read')).toBe(REVOKED);
        await eventually(async () => expect(await app.as(token).tries('GET /read')).toBe(REVOKED));
      }

      const again = await bootWith(clientOf('crm'));
      expect(await outcome(again.renew('crm', crm))).toBe(DEAD);
      expect((await again.as(user.token).authorize('crm')).pathname).toBe('/consent');
      const fresh = await again.as(user.token).approve('crm');
      expect([await fresh.tries('GET /read'), await outcome(again.renew('crm', fresh))]).toEqual([200, 200]);
      expect([await again.as(stays.token).tries('GET /read'), await outcome(again.renew('stays', stays))]).toEqual([
        200, 200,
      ]);
    });

    it('keeps its tokens and consents through a restart with a new secret and name', async () => {
      const { bootWith, user, job, crm } = await start();
      const next = await bootWith(clientOf('crm', { name: 'CRM', secret: 'a new secret' }));
      expect(await next.as(job).tries('GET /read')).toBe(200);
      expect(
        await outcome(
          next.grant('crm', {
            grant_type: 'refresh_token',
            refresh_token: crm.refresh_token,
            client_secret: 'a new secret',
          }),
        ),
      ).toBe(200);
      expect((await next.as(user.token).authorize('crm')).searchParams.has('code')).toBe(true);
    });

    it('loses what it got without consent when it is no longer firstParty', async () => {
      const { app, bootWith, user, crm } = await start({ firstParty: true });
      const next = await bootWith(clientOf('crm'));
      expect([await next.as(crm.token).tries('GET /whoami'), await outcome(next.renew('crm', crm))]).toEqual([
        REVOKED,
        DEAD,
      ]);

      // An instance that has not been replaced yet still asks for no consent.
      await eventually(async () => expect(await crm.tries('GET /whoami')).toBe(REVOKED));
      expect(await outcome(next.renew('crm', await app.as(user.token).approve('crm')))).toBe(DEAD);
    });

    it('leaves nothing to a stored client of its id', async () => {
      const { bootWith, crm } = await start();
      const next = await bootWith();
      await next.nest.get(OAuthClients).create(clientOf('crm'));
      expect(await outcome(next.renew('crm', crm))).toBe(DEAD);
    });
  });

it.each(['own', 'partner'])(
  'ends the session of the client %s when the sign-in that approved it reaches refresh.maxAge',
  async (client) => {
    const app = await startWorld({ accounts: { refresh: { maxAge: '10m' } } });
    const user = await app.person('user');
    app.clock.advance(9 * 60);
    const tokens = await user.approve(client);
    const renewed = (await app.renew(client, tokens).expect(200)).body;
    expect(tokens.expires_in).toBeLessThanOrEqual(61);
    app.clock.advance(2 * 60);
    expect([await tokens.tries('GET /read'), await outcome(app.renew(client, renewed))]).toEqual([
      '401 token_expired',
      DEAD,
    ]);
  },
);
