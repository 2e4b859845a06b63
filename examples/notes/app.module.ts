import { Module } from '@nestjs/common';
import { AuthModule } from 'nestjs-secured';
import { NotesController } from './notes.controller.js';
import { NotesService } from './notes.service.js';

@Module({
  imports: [
    AuthModule.forRoot({
      accounts: { devUser: true },
      jwt: { issuer: 'https://notes.example.com', claims: () => ({ max_notes: 20 }) },
      // For the Authorize button of Swagger UI.
      oauth: { clients: [{ id: 'docs', grants: ['password'] }] },
    }),
  ],
  controllers: [NotesController],
  providers: [NotesService],
})
export class AppModule {}
