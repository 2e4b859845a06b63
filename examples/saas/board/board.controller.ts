import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Length } from 'class-validator';
import { CurrentUser, Member } from 'nestjs-secured';

class NewNotice {
  @Length(1, 500) text!: string;
}

interface Notice extends NewNotice {
  authorId: string;
}

/** Each organization's notice board. Who is in which one is known only from the documents service. */
@Controller('orgs/:orgId/notices')
export class BoardController {
  private readonly boards = new Map<string, Notice[]>();

  @Member('orgId')
  @Get()
  list(@Param('orgId') orgId: string): Notice[] {
    return this.boards.get(orgId) ?? [];
  }

  @Member('orgId')
  @Post()
  add(@Param('orgId') orgId: string, @CurrentUser('id') authorId: string, @Body() { text }: NewNotice): void {
    this.boards.set(orgId, [{ text, authorId }, ...this.list(orgId)].slice(0, 50));
  }

  @Member({ field: 'orgId', permissions: 'notices:clear' })
  @HttpCode(204)
  @Delete()
  clear(@Param('orgId') orgId: string): void {
    this.boards.delete(orgId);
  }
}
