import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { jwtVerify } from 'jose';
import { bootError, outcome, startApp, temporaryFolder } from '../support/app.js';
import { newKey, newPair } from '../support/provider.js';

const vectors = JSON.parse(readFileSync(new URL('../vectors/keys.json', import.meta.url), 'utf8'));
const rsa = newKey('k', 'RS256');
const ec = newKey('k', 'ES256');
const passphrase = 'open sesame';

function inFile(content) {
  const path = join(temporaryFolder(), 'my key');
  writeFileSync(path, content);
  return path;
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const bare = (pem) => pem.replace(/-----.*-----|\n/g, '');

const WRAPPINGS = {
  'as it is': (pem) => pem,
  'in a Buffer': (pem) => Buffer.from(pem),
  'with escaped line breaks': (pem) => pem.replaceAll('\n', '\\n'),
  'with twice escaped CRLF': (pem) => pem.replaceAll('\n', '\\\\r\\\\n'),
  'with spaces for line breaks': (pem) => pem.replaceAll('\n', ' '),
  'indented, with CRLF': (pem) => `  ${pem.replaceAll('\n', '\r\n  ')}`,
  'in quotes': (pem) => JSON.stringify(pem),
  'after a byte-order mark and a comment': (pem) => `\uFEFFBag Attributes\n${pem}`,
  'wrapped in base64': (pem) => Buffer.from(pem).toString('base64'),
  'by path': (pem) => inFile(pem),
  'by file URL': (pem) => pathToFileURL(inFile(pem)),
  'by file URL as text': (pem) => pathToFileURL(inFile(pem)).href,
  'in a UTF-16 LE file': (pem) => inFile(utf16(`\uFEFF${pem}`)),
  'in a UTF-16 BE file without a mark': (pem) => inFile(utf16(pem).swap16()),
};

async function acceptsTokenOf(key, publicKey) {
  const app = await startApp({ issuers: [{ audience: false, publicKey }] });
  return outcome(app.get('/whoami', await key.sign()));
}

async function algorithmSignedWith(key, options) {
  const app = await startApp({ jwt: options });
  return (await jwtVerify(await app.sign(), key.publicKey)).protectedHeader.alg;
}

describe('public keys', () => {
  const pem = rsa.publicKey.export({ type: 'spki', format: 'pem' });

  it.each(vectors)('reads the sample: $name', async ({ publicKey, fileBase64, issuer, token, user }) => {
    const app = await startApp({
      issuers: [{ ...issuer, publicKey: publicKey ?? inFile(Buffer.from(fileBase64, 'base64')) }],
    });
    expect((await app.get('/whoami', token).expect(200)).body).toMatchObject(user);
  });

  it.each(Object.entries(WRAPPINGS))('reads PEM %s', async (_, wrap) => {
    expect(await acceptsTokenOf(rsa, wrap(pem))).toBe(200);
  });

  it.each([
    ['DER', rsa, rsa.publicKey.export({ type: 'spki', format: 'der' })],
    ['bare PKCS#1', rsa, bare(rsa.publicKey.export({ type: 'pkcs1', format: 'pem' }))],
    ['a bare EC key', ec, bare(ec.publicKey.export({ type: 'spki', format: 'pem' }))],
    ['a bare certificate', undefined, bare(vectors.find(({ name }) => name === 'certificate').publicKey)],
    ['a JWK', ec, ec.jwk],
    ['a JWK as quoted text', ec, JSON.stringify(JSON.stringify(ec.jwk))],
    ['a JWK in base64', ec, Buffer.from(JSON.stringify(ec.jwk)).toString('base64')],
  ])('reads %s', async (_, key, publicKey) => {
    expect(await acceptsTokenOf(key ?? { sign: () => vectors[0].token }, publicKey)).toBe(200);
  });

  it.each([
    ['is empty', '  '],
    ['has a BEGIN line but no END line', pem.split('\n')[0]],
    ['its content is damaged or cut short', pem.replace(/\n.{20}/, '\n')],
    ['bytes that are not a key', bare(pem).slice(0, 200)],
    ['is a private key. Give the public key', rsa.privateKey.export({ type: 'pkcs8', format: 'pem' })],
    ['is in OpenSSH format', 'ssh-ed25519 AAAAC3Nza'],
    ['is a web address, not a key', 'https://id.example.test/jwks'],
    ['names the file ./missing.pem, which cannot be read', './missing.pem'],
    ['is a key set, not a single key', { keys: [ec.jwk] }],
    ['starts like JSON, but is not valid JSON', '{kty: RSA}'],
    ['is an RSA key of 1024 bits', newPair('rsa', { modulusLength: 1024 }).publicKey],
    ['is a key of type x25519', newPair('x25519').publicKey],
    ['must be a key, but is a number', 42],
  ])('says that the key %s', async (text, publicKey) => {
    const message = await bootError({ issuers: [{ audience: false, publicKey }] });
    expect(message).toContain('issuers[0].publicKey: ');
    expect(message).toContain(text);
    expect(message).not.toMatch(/[\w+/]{40}/);
  });
});

describe('private keys', () => {
  const encrypted = (type, format = 'pem') =>
    rsa.privateKey.export({ type, format, cipher: 'aes-256-cbc', passphrase });

  it.each(Object.entries(WRAPPINGS))("reads OpenSSL's older encrypted PEM %s", async (_, wrap) => {
    expect(await algorithmSignedWith(rsa, { privateKey: wrap(encrypted('pkcs1')), passphrase })).toBe('RS256');
  });

  it.each([
    ['PKCS#1', rsa, { privateKey: rsa.privateKey.export({ type: 'pkcs1', format: 'pem' }) }],
    ['bare PKCS#8', rsa, { privateKey: bare(rsa.privateKey.export({ type: 'pkcs8', format: 'pem' })) }],
    ['encrypted PKCS#8', rsa, { privateKey: encrypted('pkcs8'), passphrase }],
    ['encrypted DER', rsa, { privateKey: encrypted('pkcs8', 'der'), passphrase }],
    [
      'SEC 1 after its parameters',
      ec,
      {
        privateKey: `-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n${ec.privateKey.export({ type: 'sec1', format: 'pem' })}`,
      },
    ],
    ['a JWK', ec, { privateKey: ec.privateKey.export({ format: 'jwk' }) }],
  ])('reads %s', async (_, key, options) => {
    expect(await algorithmSignedWith(key, options)).toBe(key === ec ? 'ES256' : 'RS256');
  });

  it('works on a copy of a key object, because reading the details of a fresh one can deadlock Node 20', async () => {
    const key = newKey();
    const reads = jest.fn();
    for (const each of [key.privateKey, key.publicKey])
      Object.defineProperty(each, 'asymmetricKeyDetails', { get: reads });
    const token = await (await startApp({ jwt: { privateKey: key.privateKey } })).sign();
    const app = await startApp({ issuers: [{ audience: false, publicKey: key.publicKey }] });
    expect(await outcome(app.get('/whoami', token))).toBe(200);
    expect(reads).not.toHaveBeenCalled();
  });

  it('asks for a missing passphrase, and says when it is wrong', async () => {
    expect(await bootError({ jwt: { privateKey: encrypted('pkcs8') } })).toContain('is encrypted. Add its passphrase.');
    expect(await bootError({ jwt: { privateKey: encrypted('pkcs8'), passphrase: 'wrong' } })).toContain(
      'cannot be decrypted. Check the passphrase.',
    );
  });
});
