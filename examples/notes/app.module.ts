import { Module } from '@nestjs/common';
import { AuthModule } from 'nestjs-secured';
import { NotesController } from './notes.controller.js';
import { NotesService } from './notes.service.js';

@Module({
  imports: [AuthModule.forRoot({ accounts: { devUser: true }, jwt: { claims: () => ({ max_notes: 20 }) } })],
  controllers: [NotesController],
  providers: [NotesService],
})
export class AppModule {}
