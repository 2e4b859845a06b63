// What the people of the soak run do. Each step names the statuses that are right for it.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Note } from '../app/guards/product.js';
import { PASSWORD, type SignedIn } from './accounts.js';
import type { Balancer } from './balancer.js';
import type { Customer } from './customers.js';

/** A change holds on every instance within this time. */
const SPREAD_MS = 1_000;

/** Someone registers, works, refreshes and logs out. Returns their name. */
export async function visitAlone(balancer: Balancer): Promise<string> {
  const body = { username: `user${randomBytes(8).toString('hex')}`, password: PASSWORD };
  // The answer to a registration may be what the kill has cut off.
  await balancer.ask([201, 409], 'POST /auth/register', { body });
  let session = await balancer.ask<SignedIn>([200], 'POST /auth/login', { body });
  const own = `GET /users/${session.user.id}/orders`;
  const refresh = (status: number): Promise<SignedIn> =>
    balancer.ask([status], 'POST /auth/refresh', { body: { refresh_token: session.refresh_token } });
  for (let turn = 0; turn < 10; turn++) {
    for (let call = 0; call < 20; call++) await balancer.ask([200], own, { token: session.access_token });
    await balancer.ask([403], 'GET /users/another/orders', { token: session.access_token });
    session = await refresh(200);
  }
  const token = session.access_token;
  await balancer.ask([204, 401], 'POST /auth/logout', { token, body: {} });
  await sleep(SPREAD_MS);
  for (const instance of balancer.servers.keys()) await balancer.ask([401], own, { token, instance });
  await refresh(401);
  return body.username;
}

/** Someone comes through their employer's provider, writes and reads notes, and is removed. Returns their id. */
export async function visitAsEmployee(balancer: Balancer, employer: Customer, rival: Customer): Promise<string> {
  const name = `e${randomBytes(8).toString('hex')}`;
  const { access_token: token, user } = await balancer.onAny((url) => employer.signIn(name, url));
  const body = { org: employer.id, author: user.id };
  const note = `GET /notes/${(await balancer.ask<Note>([201], 'POST /notes', { token, body })).id}`;
  await balancer.ask([403], 'POST /notes', { token, body: { ...body, org: rival.id } });

  for (let turn = 0; turn < 10; turn++) {
    await balancer.ask([200], `GET /orgs/${employer.id}`, { token });
    await balancer.ask([403], `GET /orgs/${rival.id}`, { token });
    await balancer.ask([200], note, { token });
    await balancer.ask([404], note, { token: rival.ownerToken });
    const listed = await balancer.ask<Note[]>([200], 'GET /notes', { token });
    if (listed.length === 0 || listed.some(({ org }) => org !== employer.id))
      balancer.wrong.push(`A member of ${employer.id} was listed ${JSON.stringify(listed)}`);
  }
  const removal = `DELETE /auth/organizations/${employer.id}/members/${user.id}`;
  await balancer.ask([204, 404], removal, { token: employer.ownerToken });
  await sleep(SPREAD_MS);
  for (const instance of balancer.servers.keys()) {
    await balancer.ask([401, 403], `GET /orgs/${employer.id}`, { token, instance });
    await balancer.ask([401, 404], note, { token, instance });
  }
  return user.id;
}
