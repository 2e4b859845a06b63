import { readFileSync } from 'node:fs';
import { Controller, Get } from '@nestjs/common';
import { Secured } from 'nestjs-secured';
import { formatLock, lockOf, parseLock } from '../../src/cli/lock/access-lock.js';
import { compareLocks } from '../../src/cli/lock/compare-locks.js';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { startWith } from '../support/app.js';

const STORED = readFileSync(new URL('formats/1.lock', import.meta.url), 'utf8');

function widens(section, name, was, now) {
  const lock = (value) => new Map([[section, new Map(value === undefined ? [] : [[name, value]])]]);
  return compareLocks(lock(was), lock(now))[0].widened;
}

it.each([
  ['role A', 'public'],
  ['role A', 'signed in'],
  ['role A', 'role A or B'],
  ['roles A and B', 'role A or B'],
  ['roles A and B', 'role A'],
  ['role A; scope s', 'role A'],
  ['role A; a condition', 'role A'],
  ['signed in', 'as its parent'],
  ['as its parent', 'public'],
  ['public; checks the client itself', 'public'],
  ['group "A or B"', 'group "A or B" or A'],
  ['role "A|x" | audited as a', 'role "A|x" or B | audited as a'],
  ['signed in | cached for 1 s per user', 'signed in | cached for 1 s for all users'],
])('takes %p to %p for widening, and not the way back', (narrow, wide) => {
  expect([widens('http', 'GET /', narrow, wide), widens('http', 'GET /', wide, narrow)]).toEqual([true, false]);
});

it.each([
  ['http', 'GET /', 'role A', 'role B', true],
  ['http', 'GET /', 'role A', 'group A', true],
  ['http', 'GET /', 'owner of id in the path', 'owner of id in the path or role ADMIN', true],
  ['http', 'GET /', undefined, 'public', true],
  ['http', 'GET /', undefined, 'signed in', false],
  ['http', 'GET /', 'public', undefined, false],
  ['http', 'GET /', 'role A or B', 'role B or A', false],
  ['policy', 'default rule', 'role A', 'signed in', true],
  ['policy', 'admin role', 'ADMIN', 'USER', true],
  ['policy', 'roles of a new account', '(none)', 'ADMIN', true],
  ['policy', 'role A includes', 'B, C', 'B', false],
])('in %s, %s from %p to %p widens: %p', (section, name, was, now, expected) => {
  expect(widens(section, name, was, now)).toBe(expected);
});

it('reads format 1, also as Windows checks it out, and refuses a conflict or a later format', () => {
  expect(formatLock(parseLock(STORED.replaceAll('\n', ' \r\n'), 'lock'))).toBe(STORED);
  expect(() => parseLock(`${STORED}<<<<<<< HEAD`, 'lock')).toThrow('lock, line 13');
  expect(() => parseLock(`${STORED}GET /health => role A`, 'lock')).toThrow('repeats one');
  expect(() => parseLock(STORED.replace('format 1', 'format 2'), 'lock')).toThrow('Upgrade');
  expect(() => parseLock('', 'lock')).toThrow('not an access lock');
});

it('keeps odd names, and routes that share an address, apart', async () => {
  const controller = (host, role) => {
    @Controller({ host })
    class Api {
      @Secured(role) @Get('a') a() {}
    }
    return Api;
  };
  const lock = lockOf(
    inspectorOf((await startWith([controller('a.test', 'A or B'), controller('b.test', 'x => y\n[http]')])).nest),
  );
  expect([...lock.get('http').keys()]).toEqual(['GET /a (Api.a)', 'GET /a (Api.a) 2']);
  expect(parseLock(formatLock(lock), 'lock')).toEqual(lock);
});
