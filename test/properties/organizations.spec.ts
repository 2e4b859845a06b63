import { startSso } from '../support/sso.js';
import fc from 'fast-check';
import { startSaas } from '../support/organizations.js';
import { holds, TIMEOUT } from '../support/properties.js';

const RANK = { member: 1, admin: 2, owner: 3 };
const someone = fc.nat(3);
const steps = fc.array(
  fc.record({
    action: fc.constantFrom('invite', 'invite', 'accept', 'accept', 'setRole', 'setRole', 'remove'),
    actor: someone,
    target: someone,
    role: fc.constantFrom(...Object.keys(RANK)),
  }),
  { minLength: 8, maxLength: 20 },
);

/** Who is in one organization, said plainly. Each rule changes `world`, and tells whether the step succeeds. */
const RULES = {
  invite({ roles, invitations }, { actor, target, role }) {
    if (!mayGrant(roles[actor], role) || !mayGrant(roles[actor], invitations[target]?.role ?? role)) return false;
    return (invitations[target] = { actor, role });
  },
  accept({ roles, invitations }, { target }) {
    if (!invitations[target]) return false;
    roles[target] ??= invitations[target].role;
    return delete invitations[target];
  },
  setRole: (world, { actor, target, role }) =>
    mayGrant(world.roles[actor], role) &&
    mayGrant(world.roles[actor], world.roles[target]) &&
    change(world, target, role),
  remove: (world, { actor, target }) =>
    (actor === target ? world.roles[actor] : mayGrant(world.roles[actor], world.roles[target])) &&
    change(world, target, undefined),
};

const mayGrant = (held, role) => RANK[held] >= Math.max(RANK.admin, RANK[role]);

function change({ roles, invitations }, target, role) {
  if (!roles.with(target, role).includes('owner')) return false;
  roles[target] = role;
  for (const [to, sent] of Object.entries(invitations))
    if (sent.actor === target && !mayGrant(role, sent.role)) delete invitations[to];
  return true;
}

it(
  'lets into an organization just those whom the model lets in, by their token and by their key',
  async () => {
    const app = await startSaas();
    const people = [];
    for (const name of 'abcd') {
      const person = await app.person(name);
      people.push({ ...person, key: app.as((await person.call('POST /auth/api-keys', { name })).body.key) });
    }
    await holds(
      25,
      fc.asyncProperty(steps, async (plan) => {
        const { id } = await app.organizations.create({ name: 'x', ownerId: people[0].id });
        await app.organizations.addMember(id, people[1].id, 'admin');
        const [world, tokens, path] = [
          { roles: ['owner', 'admin', undefined, undefined], invitations: {} },
          {},
          `/auth/organizations/${id}`,
        ];
        for (const step of plan) {
          const [actor, target, { role }] = [people[step.actor], people[step.target], step];
          const { ok, body } = await {
            invite: () => actor.call(`POST ${path}/invitations`, { email: target.email, role }),
            accept: () => target.call('POST /auth/invitations/accept', { token: tokens[step.target] }),
            setRole: () => actor.call(`PATCH ${path}/members/${target.id}`, { role }),
            remove: () => actor.call(`DELETE ${path}/members/${target.id}`),
          }[step.action]();
          tokens[step.target] = body.token ?? tokens[step.target];
          expect([step, ok]).toEqual([step, Boolean(RULES[step.action](world, step))]);
          for (const caller of [target, target.key])
            expect((await caller.call(`GET /orgs/${id}`)).body.role).toBe(world.roles[step.target]);
        }
        await app.organizations.remove(id);
      }),
    );
  },
  TIMEOUT,
);

/** One person at a customer, said plainly. `session` is whether their last sign-in through the provider still holds. */
const AT_CUSTOMER = {
  signIn: (world) => world.enabled && Object.assign(world, { session: true, member: world.member || !world.sentAway }),
  provision: (world) => !world.active && Object.assign(world, { active: true, member: true, known: true }),
  deactivate: (world) =>
    world.known && Object.assign(world, { active: false, member: false, sentAway: true, session: false }),
  remove: (world) => world.member && Object.assign(world, { member: false, sentAway: true }),
  toggle: (world) => Object.assign(world, { enabled: !world.enabled, session: false }),
  require: (world) => (world.enabled || world.required) && Object.assign(world, { required: !world.required }),
};

it(
  "lets in just those whom a customer's provider, directory and demands let in",
  async () => {
    const app = await startSso();
    let serial = 0;
    const plans = fc.array(fc.constantFrom('signIn', ...Object.keys(AT_CUSTOMER)), { minLength: 6, maxLength: 14 });
    await holds(
      15,
      fc.asyncProperty(plans, async (plan) => {
        const acme = await app.customer(`acme${++serial}.test`);
        const plain = await app.person('ann', { email: `ann@${acme.domain}` });
        const world = { enabled: true };
        let [bySso, record] = [];
        const setActive = (value) =>
          acme.patch(`/Users/${record.id}`, { op: 'replace', path: 'active', value }).expect(200);
        for (const action of plan) {
          if (!AT_CUSTOMER[action](world)) continue;
          await {
            signIn: async () => (bySso = await acme.signIn('ann')),
            provision: async () => (record ? setActive(true) : (record = await acme.provision('ann'))),
            deactivate: () => setActive(false),
            remove: () => app.organizations.removeMember(acme.id, plain.id),
            toggle: () => acme.owner.call(`PATCH ${acme.connectionPath}`, { enabled: world.enabled }).expect(200),
            require: () => acme.demand({ requireSso: world.required }),
          }[action]();
          const asMember = (answer) => (world.member ? answer : '403 not_member');
          expect([
            action,
            await plain.tries(`GET /orgs/${acme.id}`),
            await bySso?.tries(`GET /orgs/${acme.id}`),
          ]).toEqual([
            action,
            asMember(world.required ? '401 sso_required' : 200),
            bySso && (world.session ? asMember(200) : '401 token_revoked'),
          ]);
        }
      }),
    );
  },
  TIMEOUT,
);
