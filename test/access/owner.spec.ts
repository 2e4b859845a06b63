import {
  Body,
  Controller,
  Delete,
  Get,
  Injectable,
  NotFoundException,
  Param,
  Post,
  Put,
  Query,
  UseInterceptors,
} from '@nestjs/common';
import { NoFilesInterceptor } from '@nestjs/platform-express';
import { Owned, Owner } from 'nestjs-secured';
import { of } from 'rxjs';
import { outcome, PLATFORMS, startWith } from '../support/app.js';

const POSTS = {
  1: { id: 1, slug: 'first', authorId: 'u1', author: { id: 'u1' }, locked: false },
  2: { id: 2, slug: 'second', authorId: 'u2', author: { id: 'u2' }, locked: false },
  3: { id: 3, slug: 'orphan', authorId: null },
  4: { id: 4, slug: 'locked', authorId: 'u1', locked: true },
  5: { id: 5, slug: 'mongo', authorId: { toHexString: () => 'u1' } },
};

@Injectable()
class PostsService {
  loads = 0;
  deleted = [];
  async findOne(id) {
    this.loads += 1;
    if (id === 'throws') throw new NotFoundException('No such post');
    return POSTS[id] ?? null;
  }
  bySlug(slug) {
    return Object.values(POSTS).find((post) => post.slug === slug);
  }
}

@Controller()
class Api {
  constructor(private readonly posts: PostsService) {}

  @Owner('userId') @Post('path/:userId') path() {}
  @Owner('userId') @Get('query') query(@Query('userId') _id) {}
  @Owner({ field: 'userId' }) @Post('body') body(@Body() _body, @Query() _query) {}
  @Owner({ requestField: 'author.id' }) @Post('nested') nested(@Body() _body) {}
  @Owner({ field: 'name', principalField: 'username' }) @Get('by-name/:name') byName() {}
  @Owner({ field: 'org', principalField: 'org.id' }) @Get('by-claim/:org') byClaim() {}
  @Owner({ field: 'id', bypassRoles: ['ROLE_SUPPORT'] }) @Get('bypass/:id') bypass() {}
  @Owner({ field: 'id', bypassRoles: ['SUPPORT'], adminBypass: false }) @Get('no-admin/:id') noAdmin() {}
  @Owner({ field: 'id', bypassRoles: ['SUPPORT'], strict: true }) @Get('strict/:id') strict() {}
  @Owner({ field: 'id', condition: ({ query }) => query.ok === 'yes' }) @Get('conditional/:id') conditional() {}

  @Owner({ entity: PostsService, entityField: 'authorId' }) @Delete('posts/:id') remove(@Owned() post) {
    this.posts.deleted.push(post.id);
    return { id: post.id };
  }
  @Owner({ entity: PostsService, entityField: 'authorId', condition: ({ entity }) => !entity.locked })
  @Put('posts/:id')
  update(@Body() _body) {}
  @Owner({ entity: PostsService, entityField: 'author.id', field: 'slug', find: (posts, slug) => posts.bySlug(slug) })
  @Get('slugs/:slug')
  slug() {}
  @Owner({ entity: PostsService, entityField: 'authorId', field: 'postId' }) @Post('likes') like(@Body('postId') _id) {}
  @Owner({ entity: PostsService, entityField: 'authorId', statusCode: 404 }) @Get('hidden/:id') hidden() {}

  @Owner({ entityField: 'authorId' }) @Get('result/:id') result(@Param('id') id) {
    return of(POSTS[id]);
  }
  @Owner({ entityField: 'authorId' }) @Get('results') async results(@Query('ids') ids) {
    return ids
      .split(',')
      .filter(Boolean)
      .map((id) => POSTS[id]);
  }
  @Owner({ entityField: 'authorId', statusCode: 404 }) @Get('hidden-result/:id') hiddenResult(@Param('id') id) {
    return this.posts.findOne(id);
  }
}

describe.each(PLATFORMS)('@Owner on %s', (platform) => {
  async function start(options) {
    const app = await startWith([Api], options, { platform, providers: [PostsService] });
    return { app, user: await app.sign(), admin: await app.sign({ sub: 'root', roles: ['ADMIN'] }) };
  }

  it('compares the path, query or body field with the caller', async () => {
    const { app, user } = await start();
    expect(await outcome(app.post('/path/u1', undefined, user))).toBe(201);
    expect(await outcome(app.post('/path/u2', undefined, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/path/u1'))).toBe('401 token_missing');
    expect(await outcome(app.get('/query?userId=u1', user))).toBe(200);
    expect(await outcome(app.get('/query?userId=U1', user))).toBe('403 not_owner');
    expect(await outcome(app.post('/body', { userId: 'u1' }, user))).toBe(201);
    expect(await outcome(app.post('/body', { userId: 7 }, await app.sign({ sub: '7' })))).toBe(201);
    expect(await outcome(app.post('/body', { userId: 'u2' }, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/nested', { author: { id: 'u1' } }, user))).toBe(201);
    expect(await outcome(app.post('/nested', { author: { id: 'u2' } }, user))).toBe('403 not_owner');
  });

  it('refuses when the field is missing from its place, or is not a single value', async () => {
    const { app, user } = await start();
    expect(await outcome(app.get('/query', user))).toBe('403 not_owner');
    expect(await outcome(app.get('/query?userId=u1&userId=u1', user))).toBe('403 not_owner');
    expect(await outcome(app.post('/body?userId=u1', {}, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/nested?author.id=u1', {}, user))).toBe('403 not_owner');
    for (const body of [
      undefined,
      [{ userId: 'u1' }],
      { userId: null },
      { userId: ['u1'] },
      { userId: { toHexString: 'u1' } },
    ]) {
      expect(await outcome(app.post('/body', body, user))).toBe('403 not_owner');
    }
  });

  it('refuses another value for the field anywhere else in the request', async () => {
    const { app, user } = await start();
    expect(await outcome(app.post('/path/u1?userId=u1', { userId: 'u1' }, user))).toBe(201);
    expect(await outcome(app.post('/path/u1?userId=u2', {}, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/path/u1', { userId: 'u2' }, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/path/u1', { userId: null }, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/path/u1', [{ userId: 'u1' }, { userId: 'u2' }], user))).toBe('403 not_owner');
    expect(await outcome(app.post('/path/u2', { userId: 'u1' }, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/nested', { 'author.id': 'u1', author: { id: 'u2' } }, user))).toBe('403 not_owner');
    expect(await outcome(app.post('/nested', { 'author.id': 'u1' }, user))).toBe('403 not_owner');
  });

  it('identifies the caller by another field or a claim, and never by a missing one', async () => {
    const { app, user } = await start();
    const named = await app.sign({ preferred_username: 'user1', org: { id: 9 } });
    expect(await outcome(app.get('/by-name/user1', named))).toBe(200);
    expect(await outcome(app.get('/by-name/u1', named))).toBe('403 not_owner');
    expect(await outcome(app.get('/by-name/undefined', user))).toBe('403 not_owner');
    expect(await outcome(app.get('/by-claim/9', named))).toBe(200);
    expect(await outcome(app.get('/by-claim/8', named))).toBe('403 not_owner');
  });

  it('lets the admin and the listed roles pass, unless told otherwise', async () => {
    const { app, admin } = await start();
    const support = await app.sign({ roles: ['SUPPORT'] });
    const outcomes = (token) =>
      Promise.all(['bypass', 'no-admin', 'strict'].map((path) => outcome(app.get(`/${path}/u2`, token))));
    expect(await outcomes(admin)).toEqual([200, '403 not_owner', '403 not_owner']);
    expect(await outcomes(support)).toEqual([200, 200, '403 not_owner']);
    expect(await outcome(app.get('/strict/u1', support))).toBe(200);
  });

  it('takes the admin role from roles.admin', async () => {
    const { app, admin } = await start({ roles: { admin: 'ROOT' } });
    expect(await outcome(app.get('/bypass/u2', admin))).toBe('403 not_owner');
    expect(await outcome(app.get('/bypass/u2', await app.sign({ roles: ['ROOT'] })))).toBe(200);
  });

  it('requires the condition of owners and admins alike', async () => {
    const { app, user, admin } = await start();
    expect(await outcome(app.get('/conditional/u1?ok=yes', user))).toBe(200);
    expect(await outcome(app.get('/conditional/u2?ok=yes', user))).toBe('403 not_owner');
    expect(await outcome(app.get('/conditional/u1', user))).toBe('403 condition_failed');
    expect(await outcome(app.get('/conditional/u1', admin))).toBe('403 condition_failed');
    expect(await outcome(app.call('put', '/posts/1', user))).toBe(200);
    expect(await outcome(app.call('put', '/posts/4', user))).toBe('403 condition_failed');
  });

  it('loads the entity once, injects it, and stops the handler for anyone else', async () => {
    const { app, user, admin } = await start();
    const posts = app.nest.get(PostsService);
    await app.call('delete', '/posts/1', user).expect(200, { id: 1 });
    expect(posts.loads).toBe(1);
    expect(await outcome(app.call('delete', '/posts/2', user))).toBe('403 not_owner');
    expect(await outcome(app.call('delete', '/posts/3', await app.sign({ sub: 'null' })))).toBe('403 not_owner');
    expect(await outcome(app.call('delete', '/posts/9', user))).toBe('404 not_found');
    expect(await outcome(app.call('delete', '/posts/9', admin))).toBe('404 not_found');
    expect(await outcome(app.call('delete', '/posts/5', user))).toBe(200);
    await app.call('delete', '/posts/2', admin).expect(200, { id: 2 });
    expect(posts.deleted).toEqual([1, 5, 2]);
  });

  it('looks up by field and find, and never hands the provider anything but an id', async () => {
    const { app, user } = await start();
    expect(await outcome(app.get('/slugs/first', user))).toBe(200);
    expect(await outcome(app.get('/slugs/second', user))).toBe('403 not_owner');
    expect(await outcome(app.post('/likes', { postId: { $ne: null } }, user))).toBe('404 not_found');
    expect(await outcome(app.post('/likes', {}, user))).toBe('404 not_found');
    expect(app.nest.get(PostsService).loads).toBe(0);
    expect(await outcome(app.post('/likes', { postId: 1 }, user))).toBe(201);
  });

  it('refuses a body that names another entity than the checked one', async () => {
    const { app, user } = await start();
    expect(await outcome(app.call('put', '/posts/1', user).send({ id: 1 }))).toBe(200);
    expect(await outcome(app.call('put', '/posts/1', user).send({ id: 2 }))).toBe('403 not_owner');
  });

  it.each(['hidden', 'hidden-result'])(
    'answers alike for the missing and the foreign with statusCode 404 (%s)',
    async (path) => {
      const { app, user } = await start();
      await app.get(`/${path}/1`, user).expect(200);
      for (const id of ['2', '9', 'throws']) {
        await app
          .get(`/${path}/${id}`, user)
          .expect(404, { statusCode: 404, error: 'Not Found', message: 'Not found.', errorCode: 'not_found' });
      }
    },
  );

  it('checks the result, and every item of a list', async () => {
    const { app, user, admin } = await start();
    await app.get('/result/1', user).expect(200, POSTS[1]);
    for (const id of [2, 3, 9]) expect(await outcome(app.get(`/result/${id}`, user))).toBe('403 not_owner');
    await app.get('/results?ids=1,4', user).expect(200, [POSTS[1], POSTS[4]]);
    await app.get('/results?ids=', user).expect(200, []);
    expect(await outcome(app.get('/results?ids=1,2,4', user))).toBe('403 not_owner');
    expect(await outcome(app.get('/results?ids=1,2', admin))).toBe(200);
  });
});

it('refuses another owner in a multipart body, which is parsed after the guard', async () => {
  @Controller()
  class Uploads {
    @UseInterceptors(NoFilesInterceptor()) @Owner('userId') @Post(':userId') upload(@Body() _body) {}
  }
  const app = await startWith([Uploads]);
  const token = await app.sign();
  expect(await outcome(app.call('post', '/u1', token).field('userId', 'u1'))).toBe(201);
  expect(await outcome(app.call('post', '/u1', token).field('userId', 'u2'))).toBe('403 not_owner');
});

it("applies @Owner on a class to each handler, with the controller's path parameter", async () => {
  @Owner('userId')
  @Controller('users/:userId')
  class Orders {
    @Get('orders') list() {}
  }
  const app = await startWith([Orders]);
  expect(await outcome(app.get('/users/u1/orders', await app.sign()))).toBe(200);
  expect(await outcome(app.get('/users/u2/orders', await app.sign()))).toBe('403 not_owner');
});
