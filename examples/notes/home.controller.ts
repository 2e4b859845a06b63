import { Body, Controller, Get, Header, Post, Redirect } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { BindClaim, CurrentUser } from 'nestjs-secured';
import { NewNote } from './notes.controller.js';
import { NotesService } from './notes.service.js';

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** It has no rule, so a browser without a session goes to the login page, and comes back here. */
@ApiExcludeController()
@Controller()
export class HomeController {
  constructor(private readonly notes: NotesService) {}

  @Get()
  @Header('Content-Type', 'text/html; charset=utf-8')
  @Header('Cache-Control', 'no-store')
  show(@CurrentUser('id') userId: string): string {
    const notes = this.notes.by(userId).map(({ text }) => `<li>${escape(text)}</li>`);
    return `<!doctype html><html lang="en"><title>Notes</title><meta name="viewport" content="width=device-width">
      <link rel="stylesheet" href="/auth/ui/style.css">
      <header class="bar"><span class="brand">Notes</span><nav><a href="/auth/ui/account">Account</a><a href="/docs">API</a></nav></header>
      <main class="wide"><h1>Your notes</h1><ul class="rows">${notes.join('')}</ul>
      <form method="post" class="inline"><label class="field">New note <input name="text" required maxlength="1000"></label><button class="primary">Add</button></form></main>`;
  }

  @Post()
  @Redirect('/', 303)
  add(@CurrentUser('id') userId: string, @BindClaim('max_notes') limit: number, @Body() { text }: NewNote): void {
    if (this.notes.by(userId).length < limit) this.notes.add(userId, text);
  }
}
