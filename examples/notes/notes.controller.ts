import { Body, Controller, Delete, ForbiddenException, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { IsString, Length } from 'class-validator';
import { BindClaim, CurrentUser, MatchClaim, Owned, Owner, Public, Secured } from 'nestjs-secured';
import { type Note, NotesService } from './notes.service.js';

export class NewNote {
  @ApiProperty() @IsString() @Length(1, 1000) text!: string;
}

@Controller()
export class NotesController {
  constructor(private readonly notes: NotesService) {}

  @Public()
  @Get('health')
  health(): object {
    return { status: 'ok' };
  }

  // No rule is written, so any signed-in caller gets in, and nobody else.
  @Post('notes')
  add(@CurrentUser('id') userId: string, @BindClaim('max_notes') limit: number, @Body() { text }: NewNote): Note {
    if (this.notes.by(userId).length >= limit) throw new ForbiddenException(`You can keep at most ${limit} notes.`);
    return this.notes.add(userId, text);
  }

  @Owner('userId')
  @Get('users/:userId/notes')
  list(@Param('userId') userId: string): Note[] {
    return this.notes.by(userId);
  }

  @Owner({ entity: NotesService, entityField: 'authorId' })
  @Delete('notes/:id')
  @HttpCode(204)
  remove(@Owned() note: Note): void {
    this.notes.remove(note);
  }

  @Get('stats')
  stats(@Query('author') @MatchClaim('preferred_username') author: string, @CurrentUser('id') userId: string): object {
    return { author, notes: this.notes.by(userId).length };
  }

  @Secured('ADMIN')
  @Get('notes')
  all(): Note[] {
    return this.notes.all();
  }
}
