import { createPrivateKey, createPublicKey, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { SignJWT } from 'jose';
import { onCleanup } from './app.js';

export const ISSUER = 'https://id.example.test';
export const AUDIENCE = 'orders-api';

const KEY_TYPES = {
  RS: ['rsa', { modulusLength: 2048 }],
  PS: ['rsa', { modulusLength: 2048 }],
  ES256: ['ec', { namedCurve: 'P-256' }],
  ES384: ['ec', { namedCurve: 'P-384' }],
  ES512: ['ec', { namedCurve: 'P-521' }],
  EdDSA: ['ed25519', {}],
};

/** Signs with jose, so that the module is checked against another implementation. */
export function signWith(key, header, claims = {}) {
  const exp = Math.floor(Date.now() / 1000) + 7 * 86_400;
  return new SignJWT({ iss: ISSUER, aud: AUDIENCE, sub: 'u1', exp, jti: randomUUID(), ...claims })
    .setProtectedHeader(header)
    .sign(key);
}

/** In place of generateKeyPairSync, whose own key objects can deadlock Node 20 in a garbage collection. */
export function newPair(type, options = {}) {
  const pem = generateKeyPairSync(type, {
    ...options,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  }).privateKey;
  return { privateKey: createPrivateKey(pem), publicKey: createPublicKey(pem) };
}

export function newKey(kid = 'k1', alg = 'ES256') {
  const { publicKey, privateKey } = newPair(...(KEY_TYPES[alg] ?? KEY_TYPES[alg.slice(0, 2)]));
  return {
    publicKey,
    privateKey,
    jwk: { ...publicKey.export({ format: 'jwk' }), kid },
    sign: (claims, header) => signWith(privateKey, { alg, kid, ...header }, claims),
  };
}

export async function startServer(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onCleanup(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

export function sendJson(response, body, status = 200) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Publishes `keys`. A test changes them, or sets `answer` to misbehave. */
export async function startKeyServer(...keys) {
  const provider = { keys: keys.map((key) => key.jwk), fetches: 0, answer: undefined };
  const { url } = await startServer((request, response) => {
    provider.fetches += 1;
    if (provider.answer) provider.answer(response, request);
    else sendJson(response, { keys: provider.keys });
  });
  return Object.assign(provider, { url, entry: { issuer: ISSUER, audience: AUDIENCE, jwksUri: `${url}/jwks` } });
}

/** An address that is known before the applications behind it start. They take its requests in turn. */
export async function startFrontDoor() {
  const apps = [];
  let turn = 0;
  const { url } = await startServer((request, response) =>
    apps[turn++ % apps.length].nest.getHttpServer().emit('request', request, response),
  );
  return { url, apps };
}
