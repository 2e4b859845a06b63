import { Injectable } from '@nestjs/common';
import Libsql from 'libsql';

const TABLES = `
  pragma foreign_keys = on;
  create table if not exists profiles (id text primary key, bio text, image text);
  create table if not exists follows (
    follower text not null references profiles on delete cascade,
    followed text not null references profiles on delete cascade,
    primary key (follower, followed));
  create table if not exists articles (
    id integer primary key, slug text not null unique, title text not null, description text not null, body text not null,
    tags text not null, authorId text not null references profiles on delete cascade,
    createdAt text not null, updatedAt text not null);
  create table if not exists favorites (
    articleId integer not null references articles on delete cascade,
    userId text not null references profiles on delete cascade,
    primary key (articleId, userId));
  create table if not exists comments (
    id integer primary key autoincrement, articleId integer not null references articles on delete cascade, body text not null,
    authorId text not null references profiles on delete cascade, createdAt text not null);`;

/** The application's own data. Accounts and sessions are in the module's store. */
@Injectable()
export class Database {
  private readonly connection = new Libsql('conduit.db');

  constructor() {
    this.connection.exec(TABLES);
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.connection.prepare(sql).all(values) as Row[];
  }

  run(sql: string, ...values: unknown[]): number {
    return Number(this.connection.prepare(sql).run(values).lastInsertRowid);
  }

  onApplicationShutdown(): void {
    this.connection.close();
  }
}
