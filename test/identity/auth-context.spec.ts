import { setTimeout as sleep } from 'node:timers/promises';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { Auth, Public } from 'nestjs-secured';
import { PLATFORMS, startWith } from '../support/app.js';

@Controller()
class Api {
  @Post('slow') async slow(@Body('wait') wait) {
    await sleep(wait);
    return { id: Auth.userId() };
  }
  @Public() @Get('facts') facts() {
    return {
      user: Auth.user()?.id,
      username: Auth.username(),
      signedIn: Auth.isAuthenticated(),
      roles: [Auth.hasRole('ROLE_USER'), Auth.hasRole('ADMIN'), Auth.hasAnyRole('ADMIN', 'USER'), Auth.hasAnyRole()],
      granted: [Auth.hasPermission('read'), Auth.hasPermission('write'), Auth.hasScope('a'), Auth.hasScope('b')],
      owns: [
        Auth.isOwner(7),
        Auth.isOwner('8'),
        Auth.isOwner(undefined),
        Auth.isAdminOrOwner('7'),
        Auth.isAdminOrOwner('8'),
      ],
      ran: [
        Auth.ifAuthenticated((user) => user.id),
        Auth.ifRole('USER', () => 'user'),
        Auth.ifRole('ADMIN', () => 'admin'),
      ],
    };
  }
}

const options = { context: true, roles: { hierarchy: { ADMIN: ['USER'] }, permissions: { USER: ['read'] } } };

describe.each(PLATFORMS)('Auth on %s', (platform) => {
  it('answers for the caller, and for a stranger', async () => {
    const app = await startWith([Api], options, { platform });
    await app.get('/facts', await app.sign({ sub: '7', username: 'user1', roles: ['USER'], scope: 'a' })).expect(200, {
      user: '7',
      username: 'user1',
      signedIn: true,
      roles: [true, false, true, false],
      granted: [true, false, true, false],
      owns: [true, false, false, true, false],
      ran: ['7', 'user', null],
    });
    const no = (count) => Array(count).fill(false);
    await app
      .get('/facts')
      .expect(200, { signedIn: false, roles: no(4), granted: no(4), owns: no(5), ran: [null, null, null] });
  });

  it('keeps overlapping requests apart', async () => {
    const app = await startWith([Api], options, { platform });
    const ids = Array.from({ length: 30 }, (_, index) => `u${index}`);
    const answers = await Promise.all(
      ids.map(async (sub, index) => app.post('/slow', { wait: 30 - index }, await app.sign({ sub }))),
    );
    expect(answers.map(({ body }) => body.id)).toEqual(ids);
  });
});

it('runs work as someone, and is nobody again afterwards', async () => {
  await startWith([Api], options);
  const inside = await Auth.runAs({ id: 'job', roles: ['ADMIN'] }, async () => {
    await sleep(1);
    return [Auth.userId(), Auth.hasPermission('read'), Auth.isAdminOrOwner('anyone')];
  });
  expect(inside).toEqual(['job', true, true]);
  expect(Auth.isAuthenticated()).toBe(false);
});

it('throws and names the option without context: true', async () => {
  const app = await startWith([Api]);
  expect(() => Auth.hasRole('ADMIN')).toThrow('Set context: true');
  await app.get('/facts').expect(500);
});
