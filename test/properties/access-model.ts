export const RANKS = ['member', 'admin', 'owner'];
const rankOf = (role) => RANKS.indexOf(role);

/** An application's roles, and the scopes that its claims give for them. */
export const scopesOf = (roles) => ['read', ...(roles.includes('WRITER') ? ['write'] : [])];

export const PEOPLE = [
  { roles: ['WRITER'], role: 'owner' },
  { roles: [], role: 'admin' },
  { roles: ['WRITER'], role: 'member' },
  { roles: ['SUPPORT'], role: undefined },
];

/**
 * The most that anyone may have, said plainly. `user` is the person whom a credential acts as, and `holder` the one who has
 * it in their hands.
 */
export class AccessModel {
  people = structuredClone(PEOPLE);
  credentials = [];
  invitations = [];

  /** What the credential may open now. */
  accessOf(credential) {
    const { kind, isLive, user, scopes } = credential;
    if (!isLive) return [];
    if (kind === 'organizationKey') {
      if (!this.people.some(({ role, isDisabled }) => role === 'owner' && !isDisabled)) return [];
      return scopes ?? RANKS.slice(0, rankOf(credential.role) + 1);
    }
    const { roles, role, isDisabled } = this.people[user];
    if (isDisabled) return [];
    if (scopes) return scopes.filter((scope) => scopesOf(roles).includes(scope));
    return [...scopesOf(roles), ...roles.filter((each) => each === 'SUPPORT'), ...RANKS.slice(0, rankOf(role) + 1)];
  }

  /** Staff may look at what a customer sees, and change none of who is in. */
  manages(credential, ...roles) {
    const access = this.accessOf(credential);
    return credential.kind !== 'impersonation' && ['admin', ...roles].every((role) => access.includes(role));
  }

  isPresent(credential, ...needs) {
    const access = this.accessOf(credential);
    return credential.kind === 'session' && ['read', ...needs].every((each) => access.includes(each));
  }

  withdraw(list, isGone) {
    for (const each of list) if (isGone(each)) each.isLive = false;
  }

  setRole(person, role) {
    this.people[person].role = role;
    this.withdraw(
      this.invitations,
      ({ by, role: offered }) => by.user === person && rankOf(role) < Math.max(1, rankOf(offered)),
    );
    if (role === undefined) this.withdraw(this.invitations, ({ target }) => target === person);
  }

  /** Ends the credentials of these kinds that act as the person, or that the person holds as staff. */
  end(person, ...kinds) {
    this.withdraw(
      this.credentials,
      ({ kind, user, holder }) => kinds.includes(kind) && [user, holder].includes(person),
    );
  }
}

const SIGNED_IN = ['session', 'client', 'impersonation'];

/**
 * Each act says whether it is `permitted`, and what it then `changes`. One that `makes` a credential makes a dead one where it
 * is not permitted, so that all it opens is too much.
 */
export const ACTS = {
  invite: {
    permitted: (model, { by, role }) => model.manages(by, role),
    changes: (model, { target }) => model.withdraw(model.invitations, (each) => each.target === target),
    offers: ({ by, target, role }) => ({ by, target, role }),
  },
  accept: {
    permitted: (model, { invitation: { isLive, by } }) =>
      isLive && (by.kind === 'organizationKey' || !model.people[by.user].isDisabled),
    changes(model, { invitation }) {
      model.people[invitation.target].role ??= invitation.role;
      invitation.isLive = false;
    },
  },
  setRole: {
    permitted: (model, { by, target, role }) => model.manages(by, role, model.people[target].role),
    changes: (model, { target, role }) => model.setRole(target, role),
  },
  removeMember: {
    permitted: (model, { by, target }) =>
      model.manages(by, model.people[target].role) ||
      (by.user === target && by.kind !== 'impersonation' && model.accessOf(by).includes('member')),
    changes: (model, { target }) => model.setRole(target, undefined),
  },
  makeKey: {
    permitted: (model, { by, scopes = [] }) => model.isPresent(by, ...scopes),
    makes: ({ by, scopes }) => ({ kind: 'key', user: by.user, scopes }),
  },
  makeOrganizationKey: {
    permitted: (model, { by, role, scopes = [] }) => model.isPresent(by, 'admin', role, ...scopes),
    makes: ({ role, scopes }) => ({ kind: 'organizationKey', role, scopes }),
  },
  removeKey: {
    permitted: () => true,
    changes(model, { key }) {
      key.isLive = false;
      model.withdraw(model.invitations, ({ by }) => by === key);
    },
  },
  approve: {
    permitted: (model, { by }) => model.isPresent(by),
    makes: ({ by, scopes = ['read'] }) => ({ kind: 'client', user: by.user, scopes }),
  },
  impersonate: {
    permitted: (model, { by }) => model.isPresent(by, 'SUPPORT'),
    makes: ({ target }) => ({ kind: 'impersonation', user: target }),
  },
  // The rest are the application's own acts, and the mailbox's.
  takeRoles: {
    permitted: () => true,
    changes(model, { target }) {
      if (model.people[target].roles.length > 0) model.end(target, 'impersonation');
      model.people[target].roles = [];
    },
  },
  reset: {
    permitted: () => true,
    changes(model, { target }) {
      model.end(target, ...SIGNED_IN, 'key', ...(model.people[target].role ? ['organizationKey'] : []));
      const isTheirs = ({ by }) => by.holder === target && (by.kind !== 'organizationKey' || !by.isLive);
      model.withdraw(model.invitations, isTheirs);
    },
  },
  disable: {
    permitted: () => true,
    changes(model, { target }) {
      model.people[target].isDisabled = true;
      model.end(target, ...SIGNED_IN);
    },
  },
  enable: { permitted: () => true, changes: (model, { target }) => (model.people[target].isDisabled = false) },
  signEveryoneOut: {
    permitted: () => true,
    changes: (model) => model.withdraw(model.credentials, ({ kind }) => SIGNED_IN.includes(kind)),
  },
};
