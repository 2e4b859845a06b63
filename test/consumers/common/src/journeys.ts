import { equal } from 'node:assert/strict';
import type { INestApplication } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { accessMatrix, testToken } from 'nestjs-secured/testing';
import { AppModule } from './app.module.js';

const withApp = (work: (app: INestApplication, url: string) => Promise<void>) => async () => {
  const app = (await Test.createTestingModule({ imports: [AppModule] }).compile()).createNestApplication();
  await app.listen(0, '127.0.0.1');
  await work(app, await app.getUrl()).finally(() => app.close());
};

const as = (token: string) => ({ headers: { authorization: `Bearer ${token}` } });

export const journeys = {
  'registers, signs in and calls a guarded route': withApp(async (_, url) => {
    const credentials = { method: 'POST', body: new URLSearchParams({ username: 'user1', password: 'long enough' }) };
    equal((await fetch(`${url}/auth/register`, credentials)).status, 201);
    const { access_token: token } = (await (await fetch(`${url}/auth/login`, credentials)).json()) as {
      access_token: string;
    };
    equal(await (await fetch(`${url}/profile`, as(token))).text(), '{"username":"user1"}');
    equal((await fetch(`${url}/admin`, as(token))).status, 403);
    equal((await fetch(`${url}/profile`)).status, 401);
  }),

  'uses the testing kit': withApp(async (app, url) => {
    equal((await fetch(`${url}/admin`, as(testToken(app, { roles: ['ADMIN'] })))).status, 200);
    equal(accessMatrix(app, { user: {} })['GET /admin'].user, 'refused');
  }),
};
