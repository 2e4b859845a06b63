import { randomBytes } from 'node:crypto';
import { Injectable, NotFoundException } from '@nestjs/common';
import type { ArticleChanges, ArticleQuery, NewArticle } from './bodies.js';
import { Database } from './database.js';
import { ProfilesService } from './profiles.service.js';

export interface Article {
  id: number;
  slug: string;
  title: string;
  description: string;
  body: string;
  /** A JSON list. */
  tags: string;
  authorId: string;
  createdAt: string;
  updatedAt: string;
}

const MATCHING = `from articles
  where (?1 is null or ?1 in (select value from json_each(tags)))
    and (?2 is null or authorId = ?2)
    and (?3 is null or id in (select articleId from favorites where userId = ?3))
    and (?4 is null or authorId in (select followed from follows where follower = ?4))`;

@Injectable()
export class ArticlesService {
  constructor(
    private readonly database: Database,
    private readonly profiles: ProfilesService,
  ) {}

  findOne(slug: string): Article {
    const [article] = this.database.all<Article>('select * from articles where slug = ?', slug);
    if (!article) throw new NotFoundException({ errors: { article: ['not found'] } });
    return article;
  }

  /** With `follower`, of the authors whom they follow. */
  async list(query: ArticleQuery, viewer: string | undefined, follower?: string): Promise<object> {
    const idOf = async (name: string | undefined): Promise<string | null> =>
      name === undefined ? null : ((await this.profiles.idOf(name)) ?? '');
    const filter = [query.tag ?? null, await idOf(query.author), await idOf(query.favorited), follower ?? null];
    const rows = this.database.all<Article>(
      `select * ${MATCHING} order by id desc limit ?5 offset ?6`,
      ...filter,
      query.limit,
      query.offset,
    );
    const articles = await Promise.all(
      rows.map(async (row) => ({ ...(await this.describe(row, viewer)), body: undefined })),
    );
    return {
      articles,
      articlesCount: this.database.all<{ n: number }>(`select count(*) as n ${MATCHING}`, ...filter)[0]?.n,
    };
  }

  async describe({ id, tags, authorId, ...fields }: Article, viewer: string | undefined): Promise<object> {
    const fans = this.database.all<{ userId: string }>('select userId from favorites where articleId = ?', id);
    return {
      ...fields,
      tagList: JSON.parse(tags) as string[],
      favorited: fans.some(({ userId }) => userId === viewer),
      favoritesCount: fans.length,
      author: await this.profiles.describe(authorId, viewer),
    };
  }

  create({ title, description, body, tagList = [] }: NewArticle, authorId: string): Article {
    const slug = slugOf(title);
    const now = new Date().toISOString();
    this.database.run(
      'insert into articles values (null, ?, ?, ?, ?, ?, ?, ?, ?)',
      slug,
      title,
      description,
      body,
      storedTags(tagList),
      authorId,
      now,
      now,
    );
    return this.findOne(slug);
  }

  update(article: Article, changes: ArticleChanges): Article {
    const { title = article.title, description = article.description, body = article.body, tagList } = changes;
    const slug = title === article.title ? article.slug : slugOf(title);
    const tags = tagList ? storedTags(tagList) : article.tags;
    this.database.run(
      'update articles set slug = ?, title = ?, description = ?, body = ?, tags = ?, updatedAt = ? where id = ?',
      slug,
      title,
      description,
      body,
      tags,
      new Date().toISOString(),
      article.id,
    );
    return this.findOne(slug);
  }

  remove({ id }: Article): void {
    this.database.run('delete from articles where id = ?', id);
  }

  setFavorite({ id }: Article, userId: string, isFavorite: boolean): void {
    const sql = isFavorite
      ? 'insert or ignore into favorites values (?, ?)'
      : 'delete from favorites where articleId = ? and userId = ?';
    this.database.run(sql, id, userId);
  }

  tags(): string[] {
    return this.database
      .all<{ value: string }>('select distinct value from articles, json_each(tags) order by value')
      .map(({ value }) => value);
  }
}

function slugOf(title: string): string {
  return [...(title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 12), randomBytes(4).toString('hex')].join(
    '-',
  );
}

function storedTags(tagList: readonly string[]): string {
  return JSON.stringify([...new Set(tagList)].sort());
}
