// Who may hold a session of one account, said plainly. `world` is changed in place, and `id` names what a step makes.

export const newWorld = () => ({ account: undefined, links: {}, sessions: [], codes: [], paused: [], keys: [] });

const isActive = ({ account }) => account !== undefined && !account.disabled;

function endAll(world, except) {
  world.sessions = world.sessions.filter((id) => id === except);
  world.codes = [];
  world.paused = [];
}

/** A first proof has been given. */
function signIn(world, id) {
  world[world.account.hasFactor ? 'paused' : 'sessions'].push(id);
}

/** The owner of the mailbox has arrived, and whoever came before may be someone else. */
function takeOver(world, password) {
  Object.assign(world.account, { password, verified: true, proved: true });
  for (const identity of Object.keys(world.links)) world.links[identity] = 'suspended';
  world.keys = [];
  endAll(world);
}

export const RULES = {
  register(world, { id }) {
    world.account ??= { password: id, verified: false, proved: false, disabled: false };
  },
  confirm(world) {
    if (isActive(world)) world.account.verified = true;
  },
  login(world, { id, password }) {
    if (isActive(world) && password !== undefined && world.account.password === password) signIn(world, id);
  },
  /** Through the identity that has the account's address. */
  provider(world, { id }) {
    world.account ??= { password: undefined, verified: true, proved: true, disabled: false };
    if (!isActive(world)) return;
    if (world.links.owner !== 'live') {
      if (!world.account.verified) return;
      if (!world.account.proved) takeOver(world, undefined);
      world.links.owner = 'live';
    }
    world.codes.push(id);
  },
  /** An identity with another address. */
  link(world, { id, session }) {
    if (!world.sessions.includes(session)) return;
    world.links.other = 'live';
    world.codes.push(id);
  },
  linked(world, { id }) {
    if (isActive(world) && world.links.other === 'live') world.codes.push(id);
  },
  exchange(world, { id, code }) {
    if (world.codes.includes(code)) signIn(world, id);
    world.codes = world.codes.filter((each) => each !== code);
  },
  change(world, { id, session, password }) {
    if (!world.sessions.includes(session) || password === undefined || world.account.password !== password) return;
    world.account.password = id;
    endAll(world, session);
  },
  mailed(world, { id }) {
    if (!isActive(world)) return;
    if (!world.account.proved && !world.account.hasFactor) takeOver(world, undefined);
    world.account.verified = true;
    signIn(world, id);
  },
  enroll(world, { session }) {
    if (!world.sessions.includes(session)) return;
    world.account.hasFactor = true;
    endAll(world, session);
  },
  verify(world, { id, pause }) {
    if (world.paused.includes(pause)) world.sessions.push(id);
    world.paused = world.paused.filter((each) => each !== pause);
  },
  key(world, { id, session }) {
    if (world.sessions.includes(session)) world.keys.push(id);
  },
  resetMfa(world) {
    if (!world.account) return;
    world.account.hasFactor = false;
    endAll(world);
  },
  reset(world, { id }) {
    if (isActive(world)) takeOver(world, id);
  },
  disable(world) {
    if (!world.account) return;
    world.account.disabled = true;
    endAll(world);
  },
  enable(world) {
    if (world.account) world.account.disabled = false;
  },
  remove(world) {
    Object.assign(world, newWorld());
  },
  refresh() {},
};

/** The worlds that these steps can lead to at once: in either order, and the first may be refused for the other's sake. */
export function outcomesOf(world, steps) {
  const orders = steps.length === 1 ? [steps] : [steps, steps.toReversed(), steps.slice(1)];
  return orders.map((order) => {
    const next = JSON.parse(JSON.stringify(world));
    for (const step of order) RULES[step.action](next, step);
    return next;
  });
}
