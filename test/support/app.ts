import 'reflect-metadata';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Controller, Get } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { AuthModule, Clock, CurrentUser, TokenService } from 'nestjs-secured';
import supertest from 'supertest';
import { withGlobals, withoutEnvelope } from './globals.js';

export const PLATFORMS = ['express', 'fastify'];
export const SECRET = 'a test secret that is longer than thirty-two bytes';
export const PASSWORD = 'correct horse battery';

const cleanups = [];

/** Runs after the test, latest first. */
export function onCleanup(cleanup) {
  cleanups.push(cleanup);
}

afterEach(async () => {
  while (cleanups.length > 0) await cleanups.pop()();
});

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nestjs-secured-'));
  onCleanup(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs with the real time, and can jump ahead of it. */
export class TestClock {
  offset = 0;
  now = () => Date.now() + this.offset;
  advance(seconds) {
    this.offset += seconds * 1000;
  }
}

@Controller()
export class WhoAmIController {
  @Get('whoami') whoami(@CurrentUser() user) {
    return user;
  }
}

/** Starts a real Nest application on loopback. `auth` is the options, or a module made from them. */
export async function startApp(auth, given = {}) {
  const setup = globalThis.WITH_GLOBALS ? withGlobals({ controllers: [WhoAmIController], ...given }) : given;
  const {
    platform = 'express',
    controllers = [WhoAmIController],
    providers = [],
    imports = [],
    trustProxy = true,
  } = setup;
  const clock = setup.clock ?? new TestClock();
  const logs = [];
  const logger = Object.fromEntries(
    ['log', 'warn', 'error', 'debug', 'verbose'].map((level) => [
      level,
      (line) => logs.push(`${level}: ${line?.stack ?? line}`),
    ]),
  );
  const module = await Test.createTestingModule({
    imports: [auth?.module ? auth : AuthModule.forRoot(auth), ...imports],
    controllers,
    providers,
  })
    .overrideProvider(Clock)
    .useValue(clock)
    .setLogger(logger)
    .compile();

  const options = { logger, forceCloseConnections: true, ...setup.nestOptions };
  const nest =
    platform === 'fastify'
      ? module.createNestApplication(
          new FastifyAdapter({ bodyLimit: 102_400, trustProxy, forceCloseConnections: true }),
          options,
        )
      : module.createNestApplication(options);
  if (platform === 'express') nest.set('trust proxy', trustProxy);
  let closing;
  const close = () => (closing ??= nest.close());
  onCleanup(() => close().catch(() => undefined));
  await setup.configure?.(nest);
  await nest.listen(0, '127.0.0.1');

  const url = await nest.getUrl();
  const call = (method, path, token) => {
    const request = supertest(url)[method](path).use(withoutEnvelope);
    return token === undefined ? request : request.set('Authorization', `Bearer ${token}`);
  };
  return {
    nest,
    url,
    logs,
    clock,
    close,
    call,
    get: (path, token) => call('get', path, token),
    post: (path, body, token) => call('post', path, token).send(body),
    sign: (claims, overrides) => nest.get(TokenService).sign({ sub: 'u1', ...claims }, overrides),
  };
}

/** An application that signs its own tokens and has no accounts. */
export function startWith(controllers, options = {}, setup = {}) {
  return startApp({ jwt: { secret: SECRET }, ...options }, { controllers, ...setup });
}

/** An application with accounts in memory, and short cuts to their endpoints. */
export async function startAccounts(accounts = true, options = {}, setup = {}) {
  const app = await startApp({ accounts, jwt: { secret: SECRET }, store: 'sqlite::memory:', ...options }, setup);
  const register = (username = 'user1', password = PASSWORD) => app.post('/auth/register', { username, password });
  const login = (username = 'user1', password = PASSWORD) => app.post('/auth/login', { username, password });
  return {
    ...app,
    register,
    login,
    refresh: (token) => app.post('/auth/refresh', { refresh_token: token }),
    async signUp(username = 'user1') {
      await register(username).expect(201);
      return (await login(username).expect(200)).body;
    },
  };
}

/** The message with which the boot fails. */
export async function bootError(auth, setup) {
  const outcome = await startApp(auth, setup).catch((error) => error);
  if (outcome.nest) throw new Error('The application started.');
  if (outcome.name !== 'BootError') throw outcome;
  return outcome.message;
}

/** `200`, or `'403 role_missing'`. */
export async function outcome(request) {
  const { status, body } = await request;
  return body?.errorCode ? `${status} ${body.errorCode}` : status;
}

/** Waits for something that happens in the background. */
export async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 400) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
