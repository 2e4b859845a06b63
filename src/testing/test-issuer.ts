import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createSigner } from 'fast-jwt';
import type { IssuerOptions } from '../issuers/issuer.options.js';
import type { Claims } from '../tokens/decode-token.js';
import { generateSigningKey, type SigningKey } from '../tokens/signing-key.js';

/**
 * An OpenID provider on loopback, for testing an application's real `issuers` path.
 *
 * @example
 * const provider = await TestIssuer.start();
 * AuthModule.forRoot({ issuers: [provider.options] });
 * const token = provider.sign({ sub: '7', roles: ['USER'] });
 */
export class TestIssuer {
  readonly issuer: string;
  /** How often its keys were asked for. */
  keyFetches = 0;
  private isDown = false;

  private constructor(
    private readonly server: Server,
    readonly audience: string,
    private keys: readonly [SigningKey, ...SigningKey[]],
  ) {
    this.issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    server.on('request', (request, response) => this.answer(request.url, response));
  }

  static async start({ audience = 'test-api' }: { audience?: string } = {}): Promise<TestIssuer> {
    const key = await generateSigningKey('RS256');
    const server = createServer().listen(0, '127.0.0.1').unref();
    await once(server, 'listening');
    return new TestIssuer(server, audience, [key]);
  }

  /** An entry for `issuers`. It has no cooldown, so that a rotation shows at once. */
  get options(): IssuerOptions {
    return { issuer: this.issuer, audience: this.audience, keys: { cooldown: 0 } };
  }

  /** Good for an hour, unless `claims` say otherwise. */
  sign(claims: Claims = {}): string {
    const iat = Math.floor(Date.now() / 1000);
    return this.keys[0].signWith(
      createSigner,
      { iss: this.issuer, aud: this.audience, sub: 'test-user', jti: randomUUID(), iat, exp: iat + 3_600, ...claims },
      {},
    );
  }

  /** Signs with a new key from now on. The earlier ones stay published, unless they are revoked. */
  async rotate({ revokePrevious = false }: { revokePrevious?: boolean } = {}): Promise<void> {
    this.keys = [await generateSigningKey('RS256'), ...(revokePrevious ? [] : this.keys)];
  }

  /** Answers every request with 503, until `recover`. */
  fail(): void {
    this.isDown = true;
  }

  recover(): void {
    this.isDown = false;
  }

  async stop(): Promise<void> {
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }

  private answer(path: string | undefined, response: ServerResponse): void {
    if (path === '/jwks') this.keyFetches += 1;
    const discovery = path === '/.well-known/openid-configuration' && {
      issuer: this.issuer,
      jwks_uri: `${this.issuer}/jwks`,
    };
    const body = path === '/jwks' ? { keys: this.keys.map(({ publicJwk }) => publicJwk) } : discovery;
    if (this.isDown || !body) response.writeHead(this.isDown ? 503 : 404).end();
    else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }
}
