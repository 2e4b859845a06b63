import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { CurrentUser, Owned, Owner, Public } from 'nestjs-secured';
import { ArticlesService, type Article } from './articles.service.js';
import { ArticleBody, ArticleQuery, NewArticleBody } from './bodies.js';

const AUTHOR = { entity: ArticlesService, field: 'slug', entityField: 'authorId' };

@Controller()
export class ArticlesController {
  constructor(private readonly articles: ArticlesService) {}

  @Public() @Get('articles') list(@Query() query: ArticleQuery, @CurrentUser('id') viewer?: string): Promise<object> {
    return this.articles.list(query, viewer);
  }

  @Get('articles/feed') feed(@Query() query: ArticleQuery, @CurrentUser('id') id: string): Promise<object> {
    return this.articles.list(query, id, id);
  }

  @Public() @Get('articles/:slug') async show(
    @Param('slug') slug: string,
    @CurrentUser('id') viewer?: string,
  ): Promise<object> {
    return { article: await this.articles.describe(this.articles.findOne(slug), viewer) };
  }

  @Post('articles') create(@Body() { article }: NewArticleBody, @CurrentUser('id') id: string): Promise<object> {
    return this.show(this.articles.create(article, id).slug, id);
  }

  @Owner(AUTHOR) @Put('articles/:slug') update(
    @Owned() stored: Article,
    @Body() { article }: ArticleBody,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    return this.show(this.articles.update(stored, article).slug, id);
  }

  @Owner(AUTHOR) @Delete('articles/:slug') @HttpCode(204) remove(@Owned() article: Article): void {
    this.articles.remove(article);
  }

  @Post('articles/:slug/favorite') @HttpCode(200) favorite(
    @Param('slug') slug: string,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    this.articles.setFavorite(this.articles.findOne(slug), id, true);
    return this.show(slug, id);
  }

  @Delete('articles/:slug/favorite') unfavorite(
    @Param('slug') slug: string,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    this.articles.setFavorite(this.articles.findOne(slug), id, false);
    return this.show(slug, id);
  }

  @Public() @Get('tags') tags(): object {
    return { tags: this.articles.tags() };
  }
}
