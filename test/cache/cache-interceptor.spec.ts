import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { Owner } from 'nestjs-secured';
import { bootError, SECRET, startAccounts } from '../support/app.js';

const imports = [CacheModule.register()];

it("keeps /auth/me out of Nest's CacheInterceptor, and warns of the application's routes that are in it", async () => {
  const providers = [{ provide: APP_INTERCEPTOR, useClass: CacheInterceptor }];
  const app = await startAccounts(true, {}, { imports, providers });
  for (const name of ['user1', 'user2'])
    expect((await app.get('/auth/me', (await app.signUp(name)).access_token)).body.username).toBe(name);
  expect(app.logs).toContainEqual(expect.stringMatching(/^warn: WhoAmIController.whoami: CacheInterceptor gives/));
});

it("does not start with a CacheInterceptor in front of the check of a result's owner", async () => {
  @Controller()
  @UseInterceptors(CacheInterceptor)
  class Diaries {
    @Owner({ entityField: 'owner' }) @Get() find() {}
  }
  const message = await bootError({ jwt: { secret: SECRET } }, { imports, controllers: [Diaries] });
  expect(message).toContain('Diaries.find: CacheInterceptor would answer before @Owner');
});
