import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import supertest from 'supertest';
import { eventually, onCleanup, PASSWORD, temporaryFolder } from '../support/app.js';

async function start() {
  const main = fileURLToPath(new URL('../../build/examples/conduit/main.js', import.meta.url));
  const child = spawn(process.execPath, [main], { cwd: temporaryFolder(), env: { ...process.env, PORT: '0' } });
  const exited = once(child, 'exit');
  onCleanup(() => (child.kill(), exited));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const http = supertest(await eventually(() => /http:\S+\/api/.exec(output)[0]));
  const call = (line, token, body) => {
    const [verb, path] = line.split(' ');
    return http[verb.toLowerCase()](path)
      .set(token ? { Authorization: `Token ${token}` } : {})
      .send(body);
  };
  const join = (username) =>
    call('POST /users', '', { user: { username, email: `${username}@example.test`, password: PASSWORD } });
  return {
    call,
    join,
    tokens: [(await join('user1').expect(201)).body.user.token, (await join('user2').expect(201)).body.user.token],
  };
}

it('registers, signs in, and changes a user', async () => {
  const {
    call,
    join,
    tokens: [token],
  } = await start();
  const login = (email, password) => call('POST /users/login', '', { user: { email, password } });
  await call('GET /user', token).expect(200, {
    user: { email: 'user1@example.test', token, username: 'user1', bio: null, image: null },
  });
  expect(Object.keys((await join('user1').expect(422)).body.errors)).toEqual(['username', 'email']);
  await call('GET /user').expect(401, { errors: { body: ['This route needs an access token.'] } });
  await call('PUT /user', token, { user: { username: 'user2' } }).expect(422, {
    errors: { username: ['username is taken'] },
  });

  const changes = { email: 'new@example.test', username: 'renamed', bio: 'Hello' };
  const { user } = (await call('PUT /user', token, { user: { ...changes, password: 'the next one' } }).expect(200))
    .body;
  expect((await call('GET /user', user.token).expect(200)).body.user).toMatchObject(changes);
  await call('GET /user', token).expect(401);
  await login('new@example.test', 'the next one').expect(200);
  for (let tries = 0; tries < 5; tries++) await login('new@example.test', PASSWORD).expect(401);
  await login('new@example.test', 'the next one').expect(429);
});

it('has profiles, articles and comments that only their authors change', async () => {
  const {
    call,
    tokens: [one, two],
  } = await start();
  const draft = { title: 'How to: begin', description: 'A start', body: 'Text', tagList: ['guide', 'basics'] };
  const path = `/articles/${(await call('POST /articles', one, { article: draft }).expect(201)).body.article.slug}`;
  await call('POST /articles', one, { article: { ...draft, title: '' } }).expect(422);
  await call('GET /profiles/user1@example.test').expect(404);
  expect((await call('POST /profiles/user1/follow', two).expect(200)).body.profile.following).toBe(true);
  expect((await call(`POST ${path}/favorite`, two).expect(200)).body.article).toMatchObject({
    ...draft,
    tagList: ['basics', 'guide'],
    favorited: true,
    favoritesCount: 1,
    author: { username: 'user1', following: true },
  });
  const counts = [
    ['/feed', two],
    ['/feed', one],
    ['?tag=guide'],
    ['?tag=none'],
    ['?author=user1'],
    ['?author=nobody'],
    ['?favorited=user2'],
  ];
  const count = async ([query, token]) => (await call(`GET /articles${query}`, token).expect(200)).body.articlesCount;
  expect(await Promise.all(counts.map(count))).toEqual([1, 0, 1, 0, 1, 0, 1]);
  await call('GET /tags').expect(200, { tags: ['basics', 'guide'] });

  const { id } = (await call(`POST ${path}/comments`, two, { comment: { body: 'Thanks' } }).expect(201)).body.comment;
  await call(`DELETE ${path}/comments/${id}`, one).expect(403);
  await call(`DELETE ${path}/comments/${id}`, two).expect(204);
  await call(`GET ${path}/comments`).expect(200, { comments: [] });
  await call(`PUT ${path}`, two, { article: { body: 'Mine' } }).expect(403);
  expect((await call(`PUT ${path}`, one, { article: { body: 'Better' } }).expect(200)).body.article.body).toBe(
    'Better',
  );
  await call(`DELETE ${path}`, two).expect(403);
  await call(`DELETE ${path}`, one).expect(204);
  await call(`GET ${path}`).expect(404);
});
