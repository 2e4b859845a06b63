import { Injectable } from '@nestjs/common';
import { Database } from './database.js';
import { ProfilesService } from './profiles.service.js';

export interface Comment {
  id: number;
  body: string;
  authorId: string;
  createdAt: string;
}

@Injectable()
export class CommentsService {
  constructor(
    private readonly database: Database,
    private readonly profiles: ProfilesService,
  ) {}

  findOne(id: string): Comment | undefined {
    return this.database.all<Comment>('select * from comments where id = ?', id)[0];
  }

  listOf(articleId: number): Comment[] {
    return this.database.all<Comment>('select * from comments where articleId = ? order by id', articleId);
  }

  create(articleId: number, body: string, authorId: string): Comment {
    const createdAt = new Date().toISOString();
    return {
      id: this.database.run('insert into comments values (null, ?, ?, ?, ?)', articleId, body, authorId, createdAt),
      body,
      authorId,
      createdAt,
    };
  }

  remove(articleId: number, { id }: Comment): void {
    this.database.run('delete from comments where id = ? and articleId = ?', id, articleId);
  }

  async describe({ id, body, authorId, createdAt }: Comment, viewer: string | undefined): Promise<object> {
    return { id, createdAt, updatedAt: createdAt, body, author: await this.profiles.describe(authorId, viewer) };
  }
}
