// This module in an application that also has routes for members, and rows under a policy.
import { Body, Controller, Get, Inject, Module, Post } from '@nestjs/common';
import { desc } from 'drizzle-orm';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { pgTable, serial, text } from 'drizzle-orm/pg-core';
import { Member, Owned } from 'nestjs-secured';
import { Allowed, Can, drizzleTable, type Filter, me, policy } from 'nestjs-secured/policy';
import type { Protection } from '../protection.js';
import type { Setup } from '../setup.js';
import * as secured from './secured.js';

export interface Note {
  id: number;
  org: string;
  author: string;
}

const DATABASE = Symbol('database');
const table = pgTable('note', { id: serial().primaryKey(), org: text().notNull(), author: text().notNull() });
const inOwnOrganization = { org: { in: me.organizations() } };
const notes = policy(drizzleTable(table), {
  allow: { read: inOwnOrganization, create: { ...inOwnOrganization, author: me.id } },
});

@Controller()
class ProductController {
  constructor(@Inject(DATABASE) private readonly database: NodePgDatabase) {}

  @Member('orgId')
  @Get('orgs/:orgId')
  organization(): object {
    return {};
  }

  @Get('notes')
  list(@Allowed('read', notes) allowed: Filter): Promise<Note[]> {
    return this.database.select().from(table).where(allowed.where()).orderBy(desc(table.id)).limit(20);
  }

  @Can('read', notes)
  @Get('notes/:id')
  read(@Owned() note: Note): Note {
    return note;
  }

  @Can('create', notes)
  @Post('notes')
  async create(@Body() { org, author }: Note): Promise<Note | undefined> {
    return (await this.database.insert(table).values({ org, author }).returning())[0];
  }
}

export function protect(setup: Setup): Protection {
  const client = { provide: DATABASE, useValue: drizzle(setup.options?.store as string, { schema: { table } }) };

  @Module({ providers: [client], controllers: [ProductController] })
  class ProductModule {}

  const protection = secured.protect({ ...setup, options: { ...setup.options, policies: [notes] } });
  return { ...protection, imports: [...(protection.imports ?? []), ProductModule] };
}
