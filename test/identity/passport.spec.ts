import {
  Controller,
  Get,
  Injectable,
  Module,
  Post,
  Query,
  Req,
  UnauthorizedException,
  UseGuards,
} from '@nestjs/common';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import { AuthModule, CurrentUser, JwtStrategy, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import passport from 'passport';
import { BasicStrategy } from 'passport-http';
import { ExtractJwt, Strategy as PassportJwt } from 'passport-jwt';
import { Strategy as LocalStrategy } from 'passport-local';
import { outcome, PLATFORMS, SECRET, startAccounts, startApp, startWith } from '../support/app.js';
import { newKey } from '../support/provider.js';

@Injectable()
class Basic extends PassportStrategy(BasicStrategy) {
  validate(name, password) {
    if (name === 'broken') throw new Error('directory down');
    return (
      password === 'right' &&
      (name === 'nameless' ? {} : { id: 7, username: name, roles: ['ROLE_OPS'], passwordHash: 'hash' })
    );
  }
}

@Injectable()
class Local extends PassportStrategy(LocalStrategy) {
  validate(username, password) {
    if (password !== 'right') throw new UnauthorizedException();
    return { userId: 'local-1', username };
  }
}

@Controller()
class Api {
  @Secured('OPS') @Get('ops') ops(@CurrentUser() user) {
    return { id: user.id };
  }
  @Secured('ADMIN') @Get('admin') admin() {}
  @Owner('id') @Get('users/:id') user(@Query('me') @MatchClaim('sub') _me) {}
  @Post('form') form(@CurrentUser('id') id) {
    return { id };
  }
  @Public() @Get('open') open() {}
  @Public() @UseGuards(AuthGuard('local')) @Post('own-login') ownLogin(@CurrentUser('userId') id) {
    return { id };
  }
  @UseGuards(AuthGuard('jwt')) @Get('legacy') legacy(@Req() request) {
    return request.user;
  }
  @Public() @UseGuards(AuthGuard(['jwt', 'basic'])) @Get('chain') chain() {}
}

describe.each(PLATFORMS)('Passport on %s', (platform) => {
  const setup = { platform, controllers: [Api], providers: [Basic, Local] };
  const start = (options) => startWith([Api], options, setup);

  it("holds a strategy's user to the same rules", async () => {
    const app = await start({ strategies: ['basic', 'local'] });
    await app.get('/ops').auth('svc', 'right').expect(200, { id: '7' });
    expect(await outcome(app.get('/admin').auth('svc', 'right'))).toBe('403 role_missing');
    expect(await outcome(app.get('/users/7?me=7').auth('svc', 'right'))).toBe(200);
    expect(await outcome(app.get('/users/8?me=7').auth('svc', 'right'))).toBe('403 not_owner');
    await app.post('/form', { username: 'user1', password: 'right' }).expect(201, { id: 'local-1' });
  });

  it('refuses wrong and missing credentials with their codes, and offers each scheme', async () => {
    const app = await start({ strategies: ['basic', 'local'] });
    expect(await outcome(app.get('/ops').auth('svc', 'wrong'))).toBe('401 credentials_invalid');
    expect(await outcome(app.post('/form', { username: 'user1', password: 'wrong' }))).toBe('401 credentials_invalid');
    expect(await outcome(app.get('/ops').auth('nameless', 'right'))).toBe('401 token_rejected');
    expect(await outcome(app.get('/ops').expect('WWW-Authenticate', 'Bearer realm="api", Basic realm="Users"'))).toBe(
      '401 token_missing',
    );
    await app.get('/ops').auth('broken', 'right').expect(500);
    await app.get('/open').auth('svc', 'wrong').expect(200);
  });

  it('goes on to the next strategy when one wants to redirect', async () => {
    passport.use('redirecting', {
      authenticate() {
        this.redirect('/sign-in');
      },
    });
    const app = await start({ strategies: ['redirecting', 'basic'] });
    await app.get('/ops').auth('svc', 'right').expect(200);
    expect(await outcome(app.get('/ops'))).toBe('401 token_missing');
  });

  it('tries no strategy that is not listed, and none when a token is sent', async () => {
    const app = await start({ strategies: ['local'] });
    expect(await outcome(app.get('/ops').auth('svc', 'right'))).toBe('401 token_missing');
    expect(await outcome(app.post('/form', { username: 'user1', password: 'right' }, 'junk'))).toBe(
      '401 token_malformed',
    );
  });

  it("keeps a strategy's record out of /auth/me", async () => {
    const app = await startAccounts(true, { strategies: ['basic'] }, setup);
    await app
      .get('/auth/me')
      .auth('svc', 'right')
      .expect(200, { id: '7', username: 'svc', roles: ['OPS'], permissions: [], scopes: [], groups: [] });
  });

  it("leaves an application's own AuthGuard working on a public route", async () => {
    const app = await start();
    await app.post('/own-login', { username: 'user1', password: 'right' }).expect(201, { id: 'local-1' });
    await app.post('/own-login', { username: 'user1', password: 'wrong' }).expect(401);
    await app.get('/chain').auth('svc', 'right').expect(200);
    await app.get('/chain', await app.sign()).expect(200);
    await app.get('/chain', 'junk').expect(401);
  });

  it("serves AuthGuard('jwt') from the guard's one verification, in each application apart", async () => {
    const key = newKey();
    let verifications = 0;
    const issuers = [{ audience: false, publicKey: key.publicKey, require: { sub: () => ++verifications > 0 } }];
    const app = await startApp({ issuers, tokenCache: false, strategies: ['basic'] }, setup);
    await start();
    expect(app.nest.get(JwtStrategy)).toBeInstanceOf(PassportJwt);
    expect((await app.get('/legacy', await key.sign()).expect(200)).body.id).toBe('u1');
    expect(verifications).toBe(1);
    await app.get('/legacy').auth('svc', 'right').expect(401);
  });

  it.each(['before', 'after'])("leaves the name jwt to an application's own strategy, imported %s", async (order) => {
    @Injectable()
    class OwnJwt extends PassportStrategy(PassportJwt) {
      constructor() {
        super({ jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(), secretOrKey: SECRET });
      }
      validate({ sub }) {
        return { legacyId: sub };
      }
    }
    const delay = () => new Promise((resolve) => setTimeout(resolve, 30, { jwt: { secret: SECRET } }));
    @Module({
      providers: [
        {
          provide: OwnJwt,
          useFactory: async () => (order === 'after' && (await delay(), await delay()), new OwnJwt()),
        },
      ],
    })
    class LegacyModule {}
    const app = await startApp(AuthModule.forRootAsync({ useFactory: delay }), { ...setup, imports: [LegacyModule] });
    await app.get('/legacy', await app.sign()).expect(200, { legacyId: 'u1' });
  });
});
