// How long after a logout on one process another refuses the token. Needs PostgreSQL and Redis on loopback.
import { type ChildProcess, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AuthModule, type AuthOptions } from 'nestjs-secured';
import pg from 'pg';

const LOGOUTS = 40;
const POSTGRES = 'postgres://postgres@127.0.0.1:5432';
const REDIS = 'redis://127.0.0.1:6379';

async function serve(options: AuthOptions): Promise<void> {
  Logger.overrideLogger(['error']);
  const app = await NestFactory.create(AuthModule.forRoot(options));
  await app.listen(0, '127.0.0.1');
  process.on('disconnect', () => process.exit());
  process.send?.(await app.getUrl());
}

async function delays(one: string, two: string): Promise<number[]> {
  const body = new URLSearchParams({ username: randomBytes(8).toString('hex'), password: 'long enough' });
  await fetch(`${one}/auth/register`, { method: 'POST', body });
  const found: number[] = [];
  while (found.length < LOGOUTS) {
    const tokens = (await (await fetch(`${one}/auth/login`, { method: 'POST', body })).json()) as {
      access_token: string;
    };
    const headers = { authorization: `Bearer ${tokens.access_token}` };
    const ask = async (): Promise<string> => (await fetch(`${two}/auth/me`, { headers })).text();
    if ((await ask()).includes('errorCode')) throw new Error('The second process refused a good token.');
    // Or each logout would fall at the same point between two reads of the store.
    await sleep(Math.random() * 300);
    await fetch(`${one}/auth/logout`, { method: 'POST', headers });
    const start = performance.now();
    while (!(await ask()).includes('token_revoked')) {
      if (performance.now() - start > 5_000) throw new Error('The revocation did not arrive.');
      await sleep(2);
    }
    found.push(Math.round(performance.now() - start));
  }
  return found.sort((a, b) => a - b);
}

async function measure(label: string, options: AuthOptions): Promise<void> {
  const children: ChildProcess[] = [0, 1].map(() => fork(new URL(import.meta.url), [JSON.stringify(options)]));
  try {
    const [one, two] = await Promise.all(children.map(async (child) => String((await once(child, 'message'))[0])));
    const sorted = await delays(one ?? '', two ?? '');
    console.log(`${label}: median ${sorted[LOGOUTS / 2] ?? NaN} ms, longest ${sorted.at(-1) ?? NaN} ms`);
  } finally {
    for (const child of children) child.kill();
  }
}

if (process.argv[2]) {
  await serve(JSON.parse(process.argv[2]) as AuthOptions);
} else {
  const name = `secured_bench_${randomBytes(6).toString('hex')}`;
  const admin = new pg.Client(`${POSTGRES}/postgres`);
  await admin.connect();
  await admin.query(`create database ${name}`);
  try {
    const options = { accounts: true, store: `${POSTGRES}/${name}` };
    await measure('PostgreSQL', options);
    await measure('PostgreSQL and Redis', { ...options, redis: { url: REDIS, prefix: `${name}:` } });
  } finally {
    await admin.query(`drop database ${name} with (force)`);
    await admin.end();
  }
}
