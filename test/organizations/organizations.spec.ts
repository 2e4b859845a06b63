import { z } from 'zod';
import { eventually, outcome, PASSWORD } from '../support/app.js';
import { startSaas } from '../support/organizations.js';
import { Postbox } from '../support/postbox.js';
import { startGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

describe.each([
  ['stored users', {}, 'express'],
  ['accounts.users', { users: Users }, 'fastify'],
])('organizations with %s', (_, more, platform) => {
  it('let nobody grant, change or remove above their own role, and keep the last owner', async () => {
    const app = await startSaas(more, {}, { platform });
    const { id, path, owner, admin, member, outsider } = await app.team();
    const [set, remove] = [
      (who, whom, role) => who.tries(`PATCH ${path}/members/${whom.id}`, { role }),
      (who, whom) => who.tries(`DELETE ${path}/members/${whom.id}`),
    ];
    const refused = [
      set(member, member, 'admin'),
      set(admin, admin, 'owner'),
      set(admin, owner, 'member'),
      remove(admin, owner),
      remove(member, admin),
      admin.tries(`DELETE ${path}`),
      member.tries(`PATCH ${path}`, { name: 'x' }),
      member.tries(`GET ${path}/invitations`),
      admin.tries(`POST ${path}/invitations`, { email: 'a@example.test', role: 'owner' }),
    ];
    expect(await Promise.all(refused)).toEqual(Array(9).fill('403 role_missing'));
    expect([
      await remove(outsider, member),
      await outsider.tries(`GET ${path}/members`),
      await remove(admin, outsider),
      await set(owner, member, 'king'),
    ]).toEqual(['403 not_member', '403 not_member', '404 not_found', '400 validation_failed']);
    expect([await remove(owner, owner), await set(owner, owner, 'admin')]).toEqual([
      '409 last_owner',
      '409 last_owner',
    ]);
    await expect(app.accounts.remove(owner.id)).rejects.toMatchObject({
      errorCode: 'last_owner',
      message: expect.stringContaining(`"Team" (${id})`),
    });

    expect([await set(owner, admin, 'owner'), await remove(member, member)]).toEqual([200, 204]);
    await app.accounts.remove(owner.id);
    expect((await admin.call(`GET ${path}/members`)).body).toMatchObject({
      items: [{ userId: admin.id, role: 'owner', username: 'admin' }],
    });
    expect([await admin.tries(`DELETE ${path}`), await admin.tries(`GET /orgs/${id}`)]).toEqual([
      204,
      '403 not_member',
    ]);
  });

  it('take an invitation once and for its address alone, also at sign-up and through a provider', async () => {
    const [mailer, { entry, stepsAt }] = [new Postbox(), await startGitHub()];
    const options = {
      signIn: { github: entry },
      organizations: { invitationUrl: 'https://app.example.test/join#{token}' },
    };
    const app = stepsAt(
      await startSaas(
        { ...more, mailer, registerDto: z.strictObject({ username: z.any(), email: z.any(), password: z.any() }) },
        options,
        { platform },
      ),
    );
    const { id, path, admin, member, outsider } = await app.team();
    async function invite(email, role) {
      expect((await admin.call(`POST ${path}/invitations`, { email, role }).expect(201)).body.token).toBeUndefined();
      return mailer.take('invitation', email);
    }
    const accept = (who, { token }) => who.tries('POST /auth/invitations/accept', { token });
    const [replaced, mail] = [await invite(outsider.email), await invite('OUTSIDER@example.test', 'admin')];
    expect(mail).toMatchObject({
      organization: { id, name: 'Team' },
      role: 'admin',
      url: `https://app.example.test/join#${mail.token}`,
    });
    expect([await accept(outsider, replaced), await accept(member, mail)]).toEqual([
      '400 validation_failed',
      '403 not_owner',
    ]);
    expect((await Promise.all([1, 2, 3].map(() => accept(outsider, mail)))).sort()).toEqual([
      200,
      '400 validation_failed',
      '400 validation_failed',
    ]);
    expect(await outsider.tries(`DELETE /orgs/${id}`)).toBe(200);

    const { token: invitation } = await invite('new@example.test');
    const register = (email) => app.post('/auth/register', { username: 'new', email, password: PASSWORD, invitation });
    expect([await outcome(register('else@example.test')), await app.accounts.find('new')]).toEqual([
      '400 validation_failed',
      undefined,
    ]);
    const { userId } = (await register('new@example.test').expect(201)).body;
    expect([await app.organizations.roleOf(id, userId), (await app.accounts.find(userId)).emailVerified]).toEqual([
      'member',
      true,
    ]);

    const through = (await app.exchange(app.codeOf(await app.callbackAfter(await app.begin())))).body.access_token;
    expect(await accept(app.as(through), await invite('user7@example.test'))).toBe(200);
  });
});

describe('organizations', () => {
  it("end an invitation with its sender's right to send it, when it is withdrawn, and after a week", async () => {
    const app = await startSaas({}, { jwt: { secret: 'x'.repeat(32), expiresIn: '30d' } });
    const { id, path, owner, admin, outsider } = await app.team();
    const demote = async () => (
      await app.organizations.setRole(id, admin.id, 'member'),
      app.organizations.setRole(id, admin.id, 'admin')
    );
    const ends = [
      [admin, demote],
      [admin, (made) => owner.call(`DELETE ${path}/invitations/${made.id}`).expect(204)],
      [admin, () => app.accounts.disable(admin.id)],
      [owner, () => app.clock.advance(7 * 86_400)],
    ];
    for (const [sender, end] of ends) {
      const made = (await sender.call(`POST ${path}/invitations`, { email: outsider.email }).expect(201)).body;
      await end(made);
      expect(await outsider.tries('POST /auth/invitations/accept', { token: made.token })).toBe(
        '400 validation_failed',
      );
    }
    await owner.call(`GET ${path}/invitations`).expect(200, { items: [] });
  });

  it('keep names as text, make slugs unique, page their lists, and state their limits', async () => {
    const events = [];
    const app = await startSaas(
      {},
      {
        organizations: { max: { organizations: 3, members: 3, invitations: 1 } },
        audit: { sink: { write: (event) => events.push(event) } },
      },
    );
    const { id, path, owner, member, outsider } = await app.team();
    const name = `Zoë's "<b>%_\\ ; --`;
    expect((await owner.call('POST /auth/organizations', { name }).expect(201)).body).toMatchObject({
      name,
      slug: 'zoe-s-b',
      role: 'owner',
    });
    for (const body of [
      {},
      { name: ' ' },
      { name: 'a\nb' },
      { name: 'x'.repeat(101) },
      { name: 7 },
      { name: 'x', slug: 'A/b' },
    ])
      expect(await owner.tries('POST /auth/organizations', body)).toBe('400 validation_failed');
    expect([
      await owner.tries('POST /auth/organizations', { name: 'x', slug: 'team' }),
      await owner.tries(`PATCH ${path}`, { slug: 'zoe-s-b' }),
    ]).toEqual(['409 slug_taken', '409 slug_taken']);
    const { id: third } = (
      await owner.call('POST /auth/organizations', { name: '東京', ownerId: outsider.id }).expect(201)
    ).body;
    expect([
      await app.organizations.roleOf(third, outsider.id),
      await owner.tries('POST /auth/organizations', { name: 'x' }),
    ]).toEqual([undefined, '409 limit_reached']);

    for (const list of ['/auth/organizations', `${path}/members`]) {
      const first = (await owner.call(`GET ${list}?limit=2`)).body;
      const second = (await owner.call(`GET ${list}?limit=2&cursor=${first.nextCursor}`)).body;
      expect([
        new Set([...first.items, ...second.items].map((each) => each.id ?? each.userId)).size,
        second.nextCursor,
      ]).toEqual([3, undefined]);
      for (const query of ['limit=0', 'cursor=%27', 'cursor=AA'])
        expect(await owner.tries(`GET ${list}?${query}`)).toBe('400 validation_failed');
    }
    const { token } = (await owner.call(`POST ${path}/invitations`, { email: outsider.email })).body;
    const accept = () => outsider.tries('POST /auth/invitations/accept', { token });
    expect([await owner.tries(`POST ${path}/invitations`, { email: 'b@example.test' }), await accept()]).toEqual([
      '409 limit_reached',
      '409 limit_reached',
    ]);
    await owner.call(`DELETE ${path}/members/${member.id}`).expect(204);
    expect(await accept()).toBe(200);
    await eventually(() =>
      expect(events).toContainEqual(
        expect.objectContaining({
          action: 'auth.member_remove',
          userId: member.id,
          actorId: owner.id,
          data: { organizationId: id },
        }),
      ),
    );
  });
});
