import { createHash, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { Secret, TOTP } from 'otpauth';
import { newPair } from './provider.js';

export const ORIGIN = 'https://app.example.test';

export const codeAt = (secret, timestamp = Date.now()) =>
  TOTP.generate({ secret: Secret.fromBase32(secret), timestamp });

/** Adds an authenticator app. `next` moves the clock on, and gives a code that has not been used. */
export async function enroll(app, token, body = {}) {
  const { secret } = (await app.post('/auth/mfa/totp', body, token).expect(200)).body;
  const answer = await app
    .post('/auth/mfa/totp/confirm', { ...body, code: codeAt(secret, app.clock?.now()) }, token)
    .expect(200);
  return { ...answer.body, secret, next: () => (app.clock.advance(30), codeAt(secret, app.clock.now())) };
}

const sha256 = (data) => createHash('sha256').update(data).digest();
const text = (bytes) => Buffer.from(bytes).toString('base64url');

/** One passkey in software, which can misbehave as a browser's cannot. */
export class Authenticator {
  id = randomBytes(24);
  keys = newPair('ec', { namedCurve: 'P-256' });
  count = 0;

  create({ challenge, user, rp }, more = {}) {
    this.userHandle = user.id;
    const { x, y } = this.keys.publicKey.export({ format: 'jwk' });
    const key = isoCBOR.encode(
      new Map([
        [1, 2],
        [3, -7],
        [-1, 1],
        [-2, Uint8Array.from(Buffer.from(x, 'base64url'))],
        [-3, Uint8Array.from(Buffer.from(y, 'base64url'))],
      ]),
    );
    const data = Buffer.concat([
      this.header(rp.id, 0x40, more),
      Buffer.alloc(16),
      Buffer.from([0, this.id.length]),
      this.id,
      key,
    ]);
    const attestation = new Map([
      ['fmt', more.format ?? 'none'],
      ['attStmt', new Map()],
      ['authData', Uint8Array.from(data)],
    ]);
    return this.credential({
      clientDataJSON: text(this.clientData('create', challenge, more)),
      attestationObject: text(isoCBOR.encode(attestation)),
    });
  }

  get({ challenge, rpId }, more = {}) {
    const [data, client] = [this.header(rpId, 0, more), this.clientData('get', challenge, more)];
    const signature = sign('sha256', Buffer.concat([data, sha256(client)]), more.key ?? this.keys.privateKey);
    const { userHandle = this.userHandle } = more;
    return this.credential({
      clientDataJSON: text(client),
      authenticatorData: text(data),
      signature: text(signature),
      userHandle,
    });
  }

  header(usual, flags, { rpId = usual, verifies = true, count = this.count }) {
    const counter = Buffer.alloc(4);
    counter.writeUInt32BE(count);
    return Buffer.concat([sha256(rpId), Buffer.from([flags | 0x01 | (verifies ? 0x04 : 0)]), counter]);
  }

  clientData(type, challenge, { origin = ORIGIN, crossOrigin = false }) {
    return Buffer.from(JSON.stringify({ type: `webauthn.${type}`, challenge, origin, crossOrigin }));
  }

  credential(response) {
    return { id: text(this.id), rawId: text(this.id), type: 'public-key', response, clientExtensionResults: {} };
  }
}

/** Adds a passkey. `assert` answers a fresh challenge with it, and `login` signs in with that. */
export async function addPasskey(app, token, body = {}) {
  const device = new Authenticator();
  const options = (await app.post('/auth/passkeys/options', body, token).expect(200)).body;
  const answer = await app.post('/auth/passkeys', { ...device.create(options), ...body }, token).expect(201);
  const assert = async (more) => device.get((await app.post('/auth/passkeys/login/options').expect(200)).body, more);
  return {
    ...answer.body,
    device,
    assert,
    login: async (more) => app.post('/auth/passkeys/login', await assert(more)),
  };
}

/** Asks for a mailed code, and gives the mail with its challenge. */
export async function mailedCode(app, mailer, email) {
  const { challenge } = (await app.post('/auth/email/code', { email }).expect(202)).body;
  return { ...(await mailer.take('sign-in')), challenge };
}
