import { Injectable } from '@nestjs/common';

export interface Note {
  id: string;
  authorId: string;
  text: string;
}

/** Notes live in memory and go with a restart. Accounts and sessions are in `.auth/auth.db`, and stay. */
@Injectable()
export class NotesService {
  private readonly notes = new Map<string, Note>();
  private lastId = 0;

  add(authorId: string, text: string): Note {
    const note = { id: String(++this.lastId), authorId, text };
    this.notes.set(note.id, note);
    return note;
  }

  findOne(id: string): Note | undefined {
    return this.notes.get(id);
  }

  all(): Note[] {
    return [...this.notes.values()];
  }

  by(authorId: string): Note[] {
    return this.all().filter((note) => note.authorId === authorId);
  }

  remove({ id }: Note): void {
    this.notes.delete(id);
  }
}
