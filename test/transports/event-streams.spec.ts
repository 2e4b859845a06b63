import { Controller, Sse } from '@nestjs/common';
import { Public, SigningKeys } from 'nestjs-secured';
import { startWith as first, Subject } from 'rxjs';
import { eventually, onCleanup, PLATFORMS, startAccounts, startApp } from '../support/app.js';
import { throwawayDatabase } from '../support/services.js';

@Controller()
class Ticker {
  news = new Subject();

  @Sse('news') stream() {
    return this.news.pipe(first({ data: 'hello' }));
  }
  @Public() @Sse('weather') async weather() {
    return this.stream();
  }
}

async function listen(app, path, token) {
  const abort = new AbortController();
  onCleanup(() => abort.abort());
  const response = await fetch(app.url + path, {
    signal: abort.signal,
    headers: token && { authorization: `Bearer ${token}` },
  });
  const stream = { status: response.status, text: '', ended: false, abort };
  (async () => {
    for await (const chunk of response.body) stream.text += Buffer.from(chunk);
    stream.ended = true;
  })().catch(() => undefined);
  if (response.ok) await eventually(() => expect(stream.text).toContain('hello'));
  return stream;
}

const endsWith = (stream, code) =>
  eventually(() =>
    expect(stream).toMatchObject({
      ended: true,
      text: expect.stringMatching(new RegExp(`event: error\n(.*\n)?data: .*"errorCode":"${code}"`)),
    }),
  );

describe.each(PLATFORMS)('@Sse() on %s', (platform) => {
  it('refuses a stranger, and ends at once on a logout', async () => {
    const app = await startAccounts(true, {}, { platform, controllers: [Ticker] });
    expect((await listen(app, '/news')).status).toBe(401);
    const { access_token } = await app.signUp();
    const stream = await listen(app, '/news', access_token);
    await app.post('/auth/logout', {}, access_token).expect(204);
    expect(app.nest.get(Ticker).news.observed).toBe(false);
    await endsWith(stream, 'token_revoked');
  });

  it("ends when the token expires, and leaves a stranger's public stream open", async () => {
    const app = await startAccounts(true, {}, { platform, controllers: [Ticker] });
    const token = await app.sign();
    const [user, guest, stranger] = [
      await listen(app, '/news', token),
      await listen(app, '/weather', token),
      await listen(app, '/weather'),
    ];
    app.clock.advance(901);
    for (const stream of [user, guest]) await endsWith(stream, 'token_expired');
    app.nest.get(Ticker).news.next({ data: 'rain' });
    await eventually(() => expect(stranger.text).toContain('rain'));
  });

  it('forgets a listener who leaves', async () => {
    const app = await startAccounts(true, {}, { platform, controllers: [Ticker] });
    const token = await app.sign();
    const [gone, staying] = [await listen(app, '/news', token), await listen(app, '/news', token)];
    gone.abort.abort();
    await eventually(() => expect(app.nest.get(Ticker).news.observers).toHaveLength(1));
    app.clock.advance(901);
    await endsWith(staying, 'token_expired');
    expect(app.logs.filter((line) => line.includes('token_expired'))).toHaveLength(1);
  });
});

it('ends a stream for a logout on another instance', async () => {
  const store = (await throwawayDatabase('sqlite')).url;
  const [one, two] = [
    await startAccounts(true, { store }),
    await startAccounts(true, { store }, { controllers: [Ticker] }),
  ];
  const { access_token } = await one.signUp();
  const stream = await listen(two, '/news', access_token);
  await one.post('/auth/logout', {}, access_token).expect(204);
  await endsWith(stream, 'token_revoked');
});

it('ends a stream whose key is withdrawn', async () => {
  const app = await startApp({ jwt: { algorithm: 'ES256' }, store: 'sqlite::memory:' }, { controllers: [Ticker] });
  const stream = await listen(app, '/news', await app.sign());
  await app.nest.get(SigningKeys).rotate({ revokePrevious: true });
  await endsWith(stream, 'signature_invalid');
});
