import { Controller, Get, Param, Query } from '@nestjs/common';
import fc from 'fast-check';
import { MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { startWith } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';

const ROLES = ['ADMIN', 'MANAGER', 'USER', 'OPS'];
const MODEL = { hierarchy: { ADMIN: ['MANAGER'], MANAGER: ['USER'] }, permissions: { USER: ['read'], OPS: ['write'] } };
const ALL = {
  roles: 'requireAll',
  permissions: 'requireAllPermissions',
  scopes: 'requireAllScopes',
  groups: 'requireAllGroups',
};

const roles = (minLength) =>
  fc.uniqueArray(fc.constantFrom(...ROLES, 'ROLE_ADMIN', 'ROLE_USER', 'admin'), { minLength, maxLength: 3 });
const names = (minLength) => fc.subarray(['read', 'write', 'Read'], { minLength });
const optional = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const part = fc
  .constantFrom(...Object.keys(ALL))
  .chain((list) =>
    fc
      .tuple(list === 'roles' ? roles(1) : names(1), fc.boolean())
      .map(([wanted, all]) => ({ [list]: wanted, [ALL[list]]: all })),
  );
const secured = fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => Object.assign({}, ...parts));
const owner = fc.oneof(optional({ adminBypass: fc.boolean(), bypassRoles: roles(1) }), fc.constant({ strict: true }));
/** What stands on a class or a method. */
const place = fc.oneof(
  fc.constant({ open: true }),
  fc.constant({}),
  optional({ secured, owner }),
  optional({ secured, owner }),
);
const route = fc
  .record({ onClass: place, onMethod: place, matches: fc.boolean() })
  .filter(({ onMethod, matches }) => !(onMethod.open && matches));
const caller = fc.record({
  sub: fc.constantFrom('u1', 'u2'),
  roles: roles(0),
  permissions: names(0),
  scopes: names(0),
  groups: names(0),
});
const id = fc.constantFrom('u1', 'u1', 'u2');
const call = fc.record({ caller: fc.option(caller), userId: id, by: id });

// docs/rules.md, read plainly. Nothing below calls the module.
function expected({ onClass, onMethod, matches }, defaultRule, { caller, userId, by }) {
  const rules = onMethod.open ? [] : [onClass, onMethod].filter((each) => each.secured || each.owner);
  if (onMethod.open || (onClass.open && rules.length === 0 && !matches)) return 200;
  if (!caller) return 401;

  const bare = (role) => role.replace(/^ROLE_/, '');
  const included = (role) => [role, ...(MODEL.hierarchy[role] ?? []).flatMap(included)];
  const held = { ...caller, roles: caller.roles.map(bare).flatMap(included) };
  held.permissions = [...caller.permissions, ...held.roles.flatMap((role) => MODEL.permissions[role] ?? [])];

  const meets = (rule = {}) =>
    Object.entries(ALL).every(
      ([list, all]) =>
        !rule[list] || rule[list][rule[all] ? 'every' : 'some']((name) => held[list].includes(bare(name))),
    );
  const owns = ({ strict, adminBypass = true, bypassRoles = [] }) =>
    userId === caller.sub ||
    (!strict && [...bypassRoles, ...(adminBypass ? ['ADMIN'] : [])].some((role) => held.roles.includes(bare(role))));
  const passes =
    rules.length === 0
      ? meets(defaultRule)
      : rules.every((each) => meets(each.secured) && (!each.owner || owns(each.owner)));
  return passes && (!matches || by === caller.sub) ? 200 : 403;
}

function controllerFor({ onClass, onMethod, matches }, index) {
  const decorators = ({ open, secured, owner }) =>
    [open && Public(), secured && Secured(secured), owner && Owner({ field: 'userId', ...owner })].filter(Boolean);
  @Controller(`r${index}`)
  class Generated {
    @Get(':userId') handle(@Param('userId') userId, @Query('by') by) {
      return { userId, by };
    }
  }
  const { prototype } = Generated;
  if (matches) MatchClaim('sub')(prototype, 'handle', 1);
  for (const decorate of decorators(onMethod))
    decorate(prototype, 'handle', Object.getOwnPropertyDescriptor(prototype, 'handle'));
  for (const decorate of decorators(onClass)) decorate(Generated);
  return Generated;
}

it(
  'decides as a plain reading of the rules does',
  async () => {
    const seen = new Set();
    const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength, size: 'max' });
    const property = fc.asyncProperty(
      some(route, 16),
      fc.option(secured, { freq: 2 }),
      some(call, 10),
      async (routes, defaultRule, calls) => {
        const app = await startWith(routes.map(controllerFor), { roles: MODEL, ...(defaultRule && { defaultRule }) });
        try {
          for (const each of calls) {
            const headers = each.caller ? { authorization: `Bearer ${await app.sign(each.caller)}` } : {};
            const statusAt = async (_, index) =>
              (await fetch(`${app.url}/r${index}/${each.userId}?by=${each.by}`, { method: 'HEAD', headers })).status;
            const statuses = await Promise.all(routes.map(statusAt));
            expect(statuses).toEqual(routes.map((one) => expected(one, defaultRule ?? undefined, each)));
            for (const status of statuses) seen.add(status);
          }
        } finally {
          await app.close();
        }
      },
    );
    await holds(25, property);
    expect([...seen].sort()).toEqual([200, 401, 403]);
  },
  TIMEOUT,
);
