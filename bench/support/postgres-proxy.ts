import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

// An instance sends these at times of its own.
const BACKGROUND = /^select "revision" from "auth_revision"|"revision" >|"auth_signing_keys"|^select distinct "kind"/;

/** Stands on loopback before PostgreSQL. It counts the statements, and can delay each. */
export class PostgresProxy {
  url = '';
  delayMs = 0;
  private count = 0;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ noDelay: true }, (near) => this.serve(near));

  private constructor(private readonly target: URL) {}

  static async before(url: string): Promise<PostgresProxy> {
    const proxy = new PostgresProxy(new URL(url));
    await once(proxy.server.listen(0, '127.0.0.1'), 'listening');
    const { port } = proxy.server.address() as AddressInfo;
    proxy.url = Object.assign(new URL(url), { hostname: '127.0.0.1', port }).href;
    return proxy;
  }

  /** How many statements `work` has sent. */
  async statementsOf(work: () => Promise<unknown>): Promise<number> {
    const before = this.count;
    await work();
    return this.count - before;
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
    this.server.close();
  }

  private serve(near: Socket): void {
    const far = connect({ port: Number(this.target.port), host: this.target.hostname, noDelay: true });
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ] as const) {
      this.sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => other.destroy());
    }
    far.pipe(near);
    let unread = Buffer.alloc(0);
    let isInTransaction = false;
    // Only the first message has no letter before its length.
    let lengthAt = 0;
    near.on('data', (chunk: Buffer) => {
      if (this.delayMs > 0) setTimeout(() => far.write(chunk), this.delayMs);
      else far.write(chunk);
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= lengthAt + 4 && unread.length >= lengthAt + unread.readUInt32BE(lengthAt)) {
        const end = lengthAt + unread.readUInt32BE(lengthAt);
        // A simple query, or the parse of one with parameters, whose name is empty.
        const type = lengthAt === 0 ? '' : unread.toString('latin1', 0, 1);
        const text = ['Q', 'P'].includes(type) ? unread.toString('utf8', type === 'Q' ? 5 : 6, end) : undefined;
        if (text !== undefined && (isInTransaction || !BACKGROUND.test(text))) this.count += 1;
        if (text !== undefined && /^(begin|commit|rollback\0)/i.test(text)) isInTransaction = /^begin/i.test(text);
        [unread, lengthAt] = [unread.subarray(end), 1];
      }
    });
  }
}
