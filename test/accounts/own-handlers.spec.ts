import {
  Body,
  Controller,
  Get,
  HttpCode,
  Injectable,
  Post,
  Res,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { IsString } from 'class-validator';
import { decodeJwt } from 'jose';
import { AccessMap, AccountsService, Login, Public, RefreshToken, Register, Secured } from 'nestjs-secured';
import { map } from 'rxjs';
import {
  bootError,
  outcome,
  PASSWORD,
  PLATFORMS,
  SECRET,
  startAccounts,
  startWith,
  WhoAmIController,
} from '../support/app.js';
import { Users } from '../support/users.js';

const store = 'sqlite::memory:';
const credentials = { username: 'user1', password: PASSWORD };

@Injectable()
class Members {
  rows = [];
  add(member) {
    return this.rows[this.rows.push({ id: this.rows.length + 1, ...member }) - 1];
  }
  taken(name) {
    return this.rows.filter((row) => row.handle === name);
  }
  byHandle(name) {
    return this.rows.find((row) => row.handle === name);
  }
  update() {
    throw new Error('not for the module');
  }
}

class JoinDto {
  @IsString({ groups: ['join'] }) team;
  @IsString({ groups: ['staff'] }) salary;
}

const fields = { userService: Members, usernameField: 'handle', passwordField: 'secret' };
const wrap = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };

@Controller('club')
class Club {
  @Post('join')
  @Register({ ...fields, createMethod: 'add', existsMethod: 'taken', validationGroups: ['join'] })
  join(@Body() _: JoinDto) {}

  @Login({ ...fields, findMethod: 'byHandle', claims: ['team'], lockoutAttempts: 2, lockoutDuration: '1m' })
  @Post('enter')
  enter() {}

  @UseInterceptors(wrap)
  @Login({ ...fields, findMethod: 'byHandle', claims: (user) => ({ seen: Object.keys(user) }), includeUserInfo: false })
  @HttpCode(202)
  @Post('quietly')
  quietly() {}

  @Post('renew') @RefreshToken({ tokenField: 'token' }) renew() {}

  @Post('reuse') @RefreshToken({ renewRefreshToken: false, maxRefreshCount: 2 }) reuse() {}
}

describe.each(PLATFORMS)('@Register, @Login and @RefreshToken on %s', (platform) => {
  async function start() {
    const configure = (nest) =>
      nest.useGlobalPipes(new ValidationPipe({ forbidNonWhitelisted: true, whitelist: true }));
    const app = await startWith([Club, WhoAmIController], { store }, { platform, providers: [Members], configure });
    const member = { handle: 'user1', secret: PASSWORD };
    const joined = await app.post('/club/join', { ...member, team: 'red', salary: '1', roles: ['ADMIN'] }).expect(201);
    return { app, member, joined, rows: app.nest.get(Members).rows };
  }

  it("register, sign in and refresh through the application's service, with jwt alone", async () => {
    const { app, member, joined, rows } = await start();
    expect(joined.body).toEqual({ message: expect.any(String), userId: '1' });
    expect(rows).toEqual([
      { id: 1, handle: 'user1', team: 'red', roles: ['USER'], secret: expect.stringMatching(/^\$argon2id/) },
    ]);
    expect(await outcome(app.post('/club/join', { ...member, team: 'red' }))).toBe('409 account_exists');
    expect(Object.keys((await app.post('/club/join', { secret: 'short' }).expect(400)).body.fields)).toEqual([
      'handle',
      'email',
      'secret',
      'team',
    ]);

    const { body } = await app.post('/club/enter', member).expect(200).expect('Cache-Control', 'no-store');
    expect(body.user).toEqual({ id: '1', username: 'user1', roles: ['USER'] });
    Object.assign(rows[0], { team: 'blue', roles: ['CAPTAIN'] });
    const renewed = (await app.post('/club/renew', { token: body.refresh_token }).expect(200)).body;
    expect((await app.get('/whoami', renewed.access_token)).body).toMatchObject({
      roles: ['CAPTAIN'],
      claims: { team: 'blue' },
    });
    await app.post('/auth/login', credentials).expect(404);

    await app.nest.get(AccountsService).revokeSessions(1);
    expect(await outcome(app.get('/whoami', renewed.access_token))).toBe('401 token_revoked');
  });

  it('end a session whose name has gone to another user, or whose token is replayed', async () => {
    const { app, member, rows } = await start();
    const enter = async () => ({ token: (await app.post('/club/enter', member)).body.refresh_token });
    const [replayed, renamed] = [await enter(), await enter()];
    await app.post('/club/renew', replayed).expect(200);
    app.clock.advance(11);
    expect(await outcome(app.post('/club/renew', replayed))).toBe('401 refresh_invalid');
    rows[0].id = 2;
    expect(await outcome(app.post('/club/renew', renamed))).toBe('401 refresh_invalid');
  });

  it('follow their options, and the decorators beside them', async () => {
    const { app, member } = await start();
    const { data } = (await app.post('/club/quietly', { handle: 'user1', password: PASSWORD }).expect(202)).body;
    expect([data.user, decodeJwt(data.access_token).seen.sort()]).toEqual([
      undefined,
      ['handle', 'id', 'roles', 'team'],
    ]);
    for (let count = 0; count < 2; count++)
      expect((await app.post('/club/reuse', data).expect(200)).body.refresh_token).toBe(data.refresh_token);
    expect(await outcome(app.post('/club/reuse', data))).toBe('401 refresh_invalid');

    for (let count = 0; count < 2; count++) await app.post('/club/enter', { ...member, secret: 'wrong' }).expect(401);
    expect(await outcome(app.post('/club/enter', member))).toBe('429 account_locked');
    app.clock.advance(61);
    await app.post('/club/enter', member).expect(200);

    const broken = await app.post('/club/enter').type('json').send('{"secret": hunter2');
    expect([await outcome(broken), broken.text.includes('hunter2')]).toEqual(['400 validation_failed', false]);
  });

  it('use the users of accounts by default, and replace the generated endpoint at their path', async () => {
    @Controller('auth')
    class Own {
      @Public() @Post('login') @Login({ claims: () => ({ via: 'own' }) }) login() {}
    }
    const app = await startAccounts({ users: Users }, {}, { platform, controllers: [Own], providers: [Users] });
    const { access_token } = (await app.refresh((await app.signUp()).refresh_token).expect(200)).body;
    expect(decodeJwt(access_token)).toMatchObject({ sub: '1', via: 'own' });
    expect(
      app.nest
        .get(AccessMap)
        .routes()
        .filter(({ path }) => path === '/auth/login'),
    ).toMatchObject([{ handler: 'Own.login', public: true }]);
  });
});

it('lifts no rule of the class or the method', async () => {
  @Secured('ADMIN')
  @Controller()
  class Admin {
    @Post('invite') @Register() invite() {}
    @Public() @Post('enter') @Login() enter() {}
  }
  @Controller()
  class Staff {
    @Secured('ADMIN') @Post('hire') @Register() hire() {}
  }
  const app = await startWith([Admin, Staff], { store });
  for (const path of ['/invite', '/hire']) expect(await outcome(app.post(path, credentials))).toBe('401 token_missing');
  await app.post('/invite', credentials, await app.sign({ roles: ['ADMIN'] })).expect(201);
  await app.post('/enter', credentials).expect(200);
});

it("upgrades a hash only through a method that is named, or a UserProvider's", async () => {
  @Controller()
  class Doors {
    @Post('plain') @Login({ ...fields, findMethod: 'byHandle' }) plain() {}
    @Post('named') @Login({ ...fields, findMethod: 'byHandle', updateMethod: 'update' }) named() {}
  }
  const app = await startWith([Doors], { store }, { providers: [Members] });
  const [members, calls] = [app.nest.get(Members), []];
  members.add({ handle: 'old', secret: '$2y$10$gVLHy49lLPTqvri.DJgK5.cs9y7zTrwiq/0UPh/XtudekasvMFm4i' });
  members.update = (...args) => calls.push(args);
  for (const path of ['/plain', '/named']) await app.post(path, { handle: 'old', secret: 'secure123' }).expect(200);
  expect(calls).toEqual([[1, { secret: expect.stringMatching(/^\$argon2id/) }]]);
});

describe('the boot stops', () => {
  const boot = (controller, options = {}) =>
    bootError(
      { jwt: { secret: SECRET }, store, ...options },
      { controllers: [controller], providers: [Members, Users] },
    );

  it('for methods that are missing, and handlers that cannot answer', async () => {
    @Controller()
    class Wrong {
      @Post('a') @Login({ userService: Members, findMethod: 'byHandel' }) a() {}
      @Post('b') @Register({ userService: Members, createMethod: 'add' }) b() {}
      @Get('c') @RefreshToken() c() {}
      @RefreshToken() d() {}
      @Post('e') @RefreshToken() e(@Res() _) {}
    }
    const message = await boot(Wrong);
    expect(message).toContain("Wrong.a: @Login: Members has no method byHandel(). Did you mean 'byHandle'?");
    expect(message).toContain('Wrong.b: @Register: Members has no method findByLogin()');
    for (const method of 'cd') expect(message).toContain(`Wrong.${method}: @RefreshToken: is for a POST route`);
    expect(message).toContain('Wrong.e: @RefreshToken: answers in place of the handler');
  });

  it('for options that are wrong, and for two tables whose ids could meet', async () => {
    @Controller()
    class Wrong {
      @Post('a') @Login({ userService: Members, claims: ['passwordHash'], lockoutAttempt: 1 }) a() {}
      @Post('b') @Login({ userService: Users }) b() {}
      @Post('c') @Login({ userService: undefined }) c() {}
      @Post('d') @Register({ createMethod: 'add', validationGroups: ['x'] }) d() {}
      @Post('e') @Login() @Register() e() {}
    }
    const message = await boot(Wrong);
    for (const part of [
      'would put passwordHash into every token',
      "Did you mean 'lockoutAttempts'?",
      "Wrong.b: @Login: signs in the users of Users, whose ids could be those of Members's",
      'Wrong.c: @Login.userService: is undefined',
      'createMethod: needs userService',
      'validationGroups: has no class to check',
      'stands beside @Login',
    ])
      expect(message).toContain(part);
  });

  it('without jwt or accounts, and where no mail could confirm their users', async () => {
    const outside = { jwt: undefined, issuers: [{ secret: SECRET, audience: false }] };
    expect(await boot(Club, outside)).toContain('Club.enter: @Login: needs the option jwt or accounts');
    expect(await boot(Club, { accounts: { mailer: { send() {} }, requireVerifiedEmail: true } })).toContain(
      'no mail can confirm the users of Members',
    );
  });
});
