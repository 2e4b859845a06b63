// `npm run bench` runs every suite, and `npm run bench -- repeated fresh` those that it names.
import { cpus } from 'node:os';
import { burst } from './suites/burst.js';
import { changes } from './suites/changes.js';
import { features } from './suites/features.js';
import { jobs } from './suites/jobs.js';
import { list } from './suites/list.js';
import { memory } from './suites/memory.js';
import { migration } from './suites/migration.js';
import { fresh, peers, repeated } from './suites/requests.js';
import { revocation } from './suites/revocation.js';
import { log, members, webhooks } from './suites/organizations.js';
import { policies } from './suites/policies.js';
import { provider } from './suites/provider.js';
import { boot, scale } from './suites/scale.js';
import { soak } from './suites/soak.js';
import { connections, demands, directories } from './suites/sso.js';
import { writes } from './suites/writes.js';
import { startup } from './suites/startup.js';
import { tenants } from './suites/tenants.js';
import { users } from './suites/users.js';
import { PINNED, stopServers } from './support/servers.js';

const SUITES = new Map(
  Object.entries({
    repeated,
    peers,
    fresh,
    features,
    tenants,
    members,
    log,
    webhooks,
    connections,
    demands,
    directories,
    scale,
    startup,
    burst,
    memory,
    users,
    list,
    policies,
    revocation,
    migration,
    boot,
    provider,
    writes,
    changes,
    jobs,
    soak,
  }),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SUITES.keys()];
const unknown = names.filter((name) => !SUITES.has(name));
if (unknown.length > 0) {
  console.error(`There is no suite named ${unknown.join(', ')}. Choose from ${[...SUITES.keys()].join(', ')}.`);
  process.exit(2);
}

const processor = cpus()[0]?.model ?? 'unknown processor';
console.log(`Node ${process.version}, ${processor}, servers ${PINNED ? '' : 'not '}pinned to a core.`);
for (const name of names) {
  try {
    await SUITES.get(name)?.();
  } finally {
    await stopServers();
  }
}
