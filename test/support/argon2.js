// The real argon2, asked once about the password that most tests use. Any other gets a fresh salt.
import { createRequire } from 'node:module';

const argon2 = createRequire(import.meta.url)('../../node_modules/@node-rs/argon2/index.js');
const answers = new Map();

function once(question, ask) {
  const key = JSON.stringify(question);
  if (!answers.has(key)) answers.set(key, ask());
  return answers.get(key);
}

export const verify = (hash, password) => once([hash, password], () => argon2.verify(hash, password));

// An application hashes a UUID at its start, as the decoy for unknown names. Any one will do.
export function hash(password, costs) {
  const known = /^[\da-f-]{36}$/.test(password) ? 'decoy' : password === 'correct horse battery' && password;
  return known ? once([known, costs], () => argon2.hash(password, costs)) : argon2.hash(password, costs);
}
