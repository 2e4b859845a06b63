import { eventually, outcome, SECRET } from '../support/app.js';
import { startSaas } from '../support/organizations.js';
import { startProcess } from '../support/processes.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

for (const engine of ENGINES)
  describeWith([engine], `organizations, keys and administrators in two processes on ${engine}`, () => {
    it('keep one owner and one administrator under races, and stop what is removed in both', async () => {
      const { url: store } = await throwawayDatabase(engine);
      const accounts = { admin: true, selfService: true, rateLimit: false };
      const app = await startSaas(accounts, { store });
      const { http } = await startProcess({
        accounts,
        store,
        jwt: { secret: SECRET },
        organizations: true,
        apiKeys: true,
      });
      const there = (token, line, body) =>
        outcome(http[line.split(' ')[0].toLowerCase()](line.split(' ')[1]).auth(token, { type: 'bearer' }).send(body));
      let serial = 0;
      const pair = async (roles) => [await app.person(`a${++serial}`, roles), await app.person(`b${serial}`, roles)];

      for (const attack of [
        (path, { id }) => [`DELETE ${path}/${id}`],
        (path, { id }) => [`PATCH ${path}/${id}`, { role: 'member' }],
        (path, _, { id }) => [`DELETE ${path}/${id}`],
        () => ['DELETE /auth/account'],
      ]) {
        const [a, b] = await pair();
        const { id } = await app.organizations.create({ name: 'x', ownerId: a.id });
        await app.organizations.addMember(id, b.id, 'owner');
        const path = `/auth/organizations/${id}/members`;
        const answers = await Promise.all([a.tries(...attack(path, b, a)), there(b.token, ...attack(path, a, b))]);
        const owners = (await app.organizations.members(id)).items.filter(({ role }) => role === 'owner');
        expect([answers.filter((each) => typeof each === 'number').length, owners.length]).toEqual([1, 1]);
      }
      for (const body of [{ roles: [] }, { disabled: true }]) {
        const [a, b] = await pair(['ADMIN']);
        await Promise.all([
          a.tries(`PATCH /auth/admin/users/${b.id}`, body),
          there(b.token, `PATCH /auth/admin/users/${a.id}`, body),
        ]);
        const { items } = await app.accounts.list({ role: 'ADMIN', disabled: false });
        expect(items).toHaveLength(1);
        await app.accounts.setRoles(items[0].id, []);
      }

      const { id, path, owner, member, outsider } = await app.team();
      const { token } = (await owner.call(`POST ${path}/invitations`, { email: outsider.email })).body;
      const accepts = Array.from({ length: 10 }, (_, index) =>
        (index % 2 ? outsider.tries : there.bind(undefined, outsider.token))('POST /auth/invitations/accept', {
          token,
        }),
      );
      expect((await Promise.all(accepts)).filter((each) => each === 200)).toHaveLength(1);

      const keys = [
        (await owner.call('POST /auth/api-keys', { name: 'x' })).body,
        (await outsider.call('POST /auth/api-keys', { name: 'x' })).body,
      ];
      const reach = () =>
        Promise.all([member.token, ...keys.map(({ key }) => key)].map((each) => there(each, `GET ${path}`)));
      await eventually(async () => expect(await reach()).toEqual([200, 200, 200]));
      await app.organizations.removeMember(id, member.id);
      await owner.call(`DELETE /auth/api-keys/${keys[0].id}`).expect(204);
      await app.accounts.disable(outsider.id);
      await eventually(async () =>
        expect(await reach()).toEqual(['403 not_member', '401 token_revoked', '401 token_revoked']),
      );
    });
  });
