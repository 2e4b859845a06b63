import { Logger, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import driver from 'libsql';
import { AuthModule, type Mail } from 'nestjs-secured';
import { DocumentsController } from './documents.controller.js';
import { Document, Folder, Share } from './entities.js';
import { FoldersController } from './folders.controller.js';
import { documents, folders } from './policies.js';
import { seats } from './seats.js';
import { FOLLOWER_SECRET, ISSUER } from './settings.js';
import { SharesCleaner } from './shares.cleaner.js';
import { resolveTxt } from './txt-records.js';

const entities = [Document, Folder, Share];

// An application gives an SMTP URL here. This one prints what it would send.
const mailer = {
  send: ({ kind, to, token, url }: Mail) => new Logger('Mail').log(`${kind} for ${to}: ${url ?? token}`),
};

@Module({
  imports: [
    // synchronize creates the example's tables. A real application has migrations for that.
    TypeOrmModule.forRoot({
      type: 'better-sqlite3',
      driver,
      database: '.data/documents.db',
      entities,
      synchronize: true,
    }),
    TypeOrmModule.forFeature(entities),
    AuthModule.forRoot({
      policies: [documents, folders],
      jwt: { issuer: ISSUER, audience: 'saas' },
      accounts: {
        mailer,
        devUser: true,
        cookies: { bearer: true },
        pages: { title: 'Documents' },
        selfService: { export: true, erase: true },
        mfa: true,
        admin: { impersonation: true, organizations: true },
      },
      organizations: {
        permissions: { admin: ['documents:remove', 'notices:clear'] },
        teams: true,
        customRoles: true,
        audit: true,
        ownInvitations: true,
        sso: { resolveTxt, returnTo: ['/docs'] },
        scim: true,
        hooks: seats,
      },
      apiKeys: { prefix: 'saas', scopes: ['documents:export'] },
      audit: { sink: 'store' },
      webhooks: { organizations: { events: ['document.remove'] } },
      // This lets you try a receiver and a provider on your own machine. An application allows no host.
      egress: { allowHosts: ['127.0.0.1'] },
      followers: [{ name: 'board', secret: FOLLOWER_SECRET }],
    }),
  ],
  controllers: [DocumentsController, FoldersController],
  providers: [SharesCleaner],
})
export class AppModule {}
