import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onCleanup } from './app.js';

/**
 * A mail server on loopback. `refusal` is the code that it answers each recipient with. While `stalls`, it takes a mail in and never
 * answers.
 */
export async function startMailServer(options = {}) {
  const state = { inbox: [], refusal: undefined, refused: 0, stalls: false, stalled: [], connections: 0 };
  const server = new SMTPServer({
    ...{ logger: false, disableReverseLookup: true, authOptional: true, closeTimeout: 100 },
    onConnect: (_, done) => (state.connections++, done()),
    onRcptTo(_, __, done) {
      if (state.refusal) state.refused++;
      done(state.refusal && Object.assign(new Error('Not now'), { responseCode: state.refusal }));
    },
    async onData(stream, { envelope }, done) {
      const { text } = await simpleParser(stream).catch(() => ({ text: '' }));
      const mail = {
        to: envelope.rcptTo[0].address,
        token: /^[\w-]{43}$/m.exec(text)?.[0],
        code: /^\d{6}$/m.exec(text)?.[0],
      };
      if (state.stalls) return void state.stalled.push(mail);
      state.inbox.push(mail);
      done();
    },
    ...options,
  }).on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanup(() => new Promise((resolve) => server.close(resolve)));
  return Object.assign(state, { url: `smtp://127.0.0.1:${server.server.address().port}` });
}
