import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { CurrentUser, Owned, Owner, Public } from 'nestjs-secured';
import { ArticlesService } from './articles.service.js';
import { CommentBody } from './bodies.js';
import { CommentsService, type Comment } from './comments.service.js';

@Controller('articles/:slug/comments')
export class CommentsController {
  constructor(
    private readonly articles: ArticlesService,
    private readonly comments: CommentsService,
  ) {}

  @Public() @Get() async list(@Param('slug') slug: string, @CurrentUser('id') viewer?: string): Promise<object> {
    const comments = this.comments.listOf(this.articles.findOne(slug).id);
    return { comments: await Promise.all(comments.map((comment) => this.comments.describe(comment, viewer))) };
  }

  @Post() async create(
    @Param('slug') slug: string,
    @Body() { comment }: CommentBody,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    return {
      comment: await this.comments.describe(this.comments.create(this.articles.findOne(slug).id, comment.body, id), id),
    };
  }

  @Owner({ entity: CommentsService, entityField: 'authorId' }) @Delete(':id') @HttpCode(204) remove(
    @Param('slug') slug: string,
    @Owned() comment: Comment,
  ): void {
    this.comments.remove(this.articles.findOne(slug).id, comment);
  }
}
