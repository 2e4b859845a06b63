import { generateKeyPair, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { createSigner } from 'fast-jwt';
import { AUDIENCE, ISSUER } from '../app/setup.js';

const pair = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
const keySet = JSON.stringify({ keys: [{ ...pair.publicKey.export({ format: 'jwk' }), kid: 'k1', use: 'sig' }] });
const server = createServer((_, response) => response.setHeader('connection', 'close').end(keySet))
  .listen(0, '127.0.0.1')
  .unref();
await once(server, 'listening');
export const sign = createSigner({
  key: pair.privateKey.export({ type: 'pkcs8', format: 'pem' }),
  algorithm: 'RS256',
  kid: 'k1',
  expiresIn: '2h',
});

/** Where each guard finds the key of the outside issuer, which runs on loopback. */
export const KEYS = {
  jwksUri: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  publicKey: pair.publicKey.export({ type: 'spki', format: 'pem' }).toString(),
};

export const CLAIMS = { iss: ISSUER, aud: AUDIENCE, sub: 'u1', roles: ['USER'], scope: 'orders.read' };
export const OWN_ORDERS = '/users/u1/orders';

export function newToken(): string {
  return sign({ ...CLAIMS, jti: randomUUID() });
}
