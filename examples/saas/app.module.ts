import { Logger, Module } from '@nestjs/common';
import { AuthModule, type Mail } from 'nestjs-secured';
import { ProjectsController } from './projects.controller.js';
import { ProjectsService } from './projects.service.js';

// An application gives an SMTP URL here. This one prints what it would send.
const mailer = {
  send: ({ kind, to, token, url }: Mail) => new Logger('Mail').log(`${kind} for ${to}: ${url ?? token}`),
};

@Module({
  imports: [
    AuthModule.forRoot({
      accounts: { mailer, devUser: true, selfService: true, mfa: true, admin: { impersonation: true } },
      organizations: { permissions: { admin: ['projects:delete'] } },
      apiKeys: { prefix: 'saas', scopes: ['projects:export'] },
      audit: { sink: 'store' },
    }),
  ],
  controllers: [ProjectsController],
  providers: [ProjectsService],
})
export class AppModule {}
