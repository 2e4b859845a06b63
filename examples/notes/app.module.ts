import { Module } from '@nestjs/common';
import { AuthModule } from 'nestjs-secured';
import { HomeController } from './home.controller.js';
import { NotesController } from './notes.controller.js';
import { NotesService } from './notes.service.js';

export const APP_URL = `http://localhost:${process.env.PORT ?? 3000}`;

@Module({
  imports: [
    AuthModule.forRoot({
      accounts: {
        // Safari takes no secure cookie from localhost. Behind HTTPS, write `cookies: true`.
        cookies: { secure: false },
        pages: { title: 'Notes', returnTo: '/' },
        mailer: 'log',
        devUser: true,
        selfService: true,
        mfa: true,
        passkeys: { origin: APP_URL },
        admin: true,
      },
      organizations: true,
      apiKeys: true,
      audit: { sink: 'store' },
      jwt: { issuer: APP_URL, claims: () => ({ max_notes: 20 }) },
      // For the Authorize button of Swagger UI.
      oauth: {
        clients: [
          {
            id: 'docs',
            firstParty: true,
            grants: ['authorization_code'],
            redirectUris: [`${APP_URL}/docs/oauth2-redirect.html`],
          },
        ],
      },
    }),
  ],
  controllers: [HomeController, NotesController],
  providers: [NotesService],
})
export class AppModule {}
