import { Injectable } from '@nestjs/common';
import { Auth, Secured } from 'nestjs-secured';

/** Each tool is one of these methods, and so has that method's scope. */
@Injectable()
export class NotesService {
  private readonly notes: { authorId: string | undefined; text: string }[] = [];

  @Secured({ scopes: 'notes:read' })
  list(): string[] {
    return this.notes.filter(({ authorId }) => Auth.isOwner(authorId)).map(({ text }) => text);
  }

  @Secured({ scopes: 'notes:write' })
  add(text: string): void {
    this.notes.push({ authorId: Auth.userId(), text });
  }
}
