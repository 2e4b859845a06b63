import { existsSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../core/decode-text.js';
import { InvalidValue } from '../core/problems.js';
import { reasonOf } from '../core/quote.js';

/** A key with its wrapping taken off. */
export type UnwrappedKey =
  | { format: 'pem'; blocks: { label: string; pem: string }[] }
  | { format: 'der'; bytes: Buffer }
  | { format: 'json'; value: unknown };

const LARGEST_FILE = 1024 * 1024;
const MOST_WRAPPINGS = 4;

/**
 * Undoes what files, shells, editors and environment variables do to a key.
 * An error says what was found, but never repeats text that may be secret.
 */
export function unwrapKey(input: string | Uint8Array | URL, wrappings = 0): UnwrappedKey {
  if (input instanceof URL) return unwrapFile(input.href, wrappings);
  if (typeof input !== 'string' && isDer(input)) return { format: 'der', bytes: Buffer.from(input) };

  const text = unquote(typeof input === 'string' ? input : decodeText(Buffer.from(input)));
  if (text === '') throw new InvalidValue('is empty. Is an environment variable missing?');
  if (text.startsWith('{')) return { format: 'json', value: parseJson(text) };
  if (/-+\s*BEGIN\s/.test(text)) return { format: 'pem', blocks: pemBlocks(text) };
  if (/^(ssh-|ecdsa-sha2-)/.test(text)) throw new InvalidValue(OPENSSH);
  if (/^https?:\/\//.test(text)) throw new InvalidValue('is a web address, not a key. For a key set, use jwksUri.');
  if (wrappings === 0 && looksLikePath(text)) return unwrapFile(text, wrappings);

  const base64 = withoutSpacing(text);
  if (wrappings < MOST_WRAPPINGS && /^[\w+/-]{40,}={0,2}$/.test(base64)) {
    const bytes = Buffer.from(base64, 'base64');
    if (isDer(bytes) || /BEGIN\s|"kty"/.test(decodeText(bytes))) return unwrapKey(bytes, wrappings + 1);
    throw new InvalidValue(
      `is base64 of ${bytes.length} bytes that are not a key. Is it cut short, or a shared secret?`,
    );
  }
  throw new InvalidValue(`is ${text.length} characters of text that are not PEM, base64, a JWK or the path of a file.`);
}

const OPENSSH =
  'is in OpenSSH format. Convert it with ssh-keygen -m PKCS8 (-e for a public key, -p for a private one).';

function looksLikePath(text: string): boolean {
  if (text.length > 1024 || text.includes('\n')) return false;
  return /^(file:|\.{1,2}[/\\]|[a-z]:\\)|\.[a-z]{2,4}$/i.test(text) || existsSync(text);
}

export function readNamedFile(location: string): Buffer {
  try {
    const path = location.startsWith('file://') ? fileURLToPath(location) : location.replace(/^file:/, '');
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_FILE) throw new Error('it is not a file of at most 1 MiB');
    return readFileSync(path);
  } catch (error) {
    throw new InvalidValue(`names the file ${location}, which cannot be read: ${reasonOf(error)}.`);
  }
}

function unwrapFile(location: string, wrappings: number): UnwrappedKey {
  const bytes = readNamedFile(location);
  try {
    return unwrapKey(bytes, wrappings + 1);
  } catch (error) {
    throw new InvalidValue(`names the file ${location}, whose content ${reasonOf(error)}`);
  }
}

/** An ASN.1 SEQUENCE whose stated length is the rest of the bytes. */
function isDer(bytes: Uint8Array): boolean {
  const [tag, first = 0, second = 0, third = 0] = bytes;
  const total = first === 0x82 ? 4 + second * 256 + third : first === 0x81 ? 3 + second : 2 + first;
  return tag === 0x30 && total === bytes.length;
}

function unquote(text: string): string {
  const trimmed = text.trim();
  return /^(["'`])([^]*)\1$/.exec(trimmed)?.[2]?.trim() ?? trimmed;
}

function withoutSpacing(text: string): string {
  return text.replace(/\\+[rn]|[\s\u200b\\]/g, '');
}

function parseJson(text: string): unknown {
  for (const candidate of [text, text.replace(/\\+[rn]/g, ' ').replace(/\\+"/g, '"')]) {
    try {
      return JSON.parse(candidate);
    } catch {
      // The parser's own message would quote the key.
    }
  }
  throw new InvalidValue('starts like JSON, but is not valid JSON.');
}

function pemBlocks(text: string): { label: string; pem: string }[] {
  const matches = [...text.matchAll(/-+\s*BEGIN\s([A-Z\d\s]+)-+([^]*?)-+\s*END\s[A-Z\d\s]+-+/g)];
  if (matches.length === 0) {
    throw new InvalidValue('has a BEGIN line but no END line. Was a value of several lines cut after the first?');
  }
  return matches.map(([, spacedLabel = '', content = '']) => {
    const label = spacedLabel.trim().replace(/\s+/g, ' ');
    if (label.startsWith('OPENSSH')) throw new InvalidValue(OPENSSH);
    // RFC 1421: OpenSSL's older encryption puts two header lines before the base64.
    const [, cipher, rest = content] = /DEK-Info:\s*([\w-]+,[\dA-F]+)([^]*)/i.exec(content) ?? [];
    const headers = cipher ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${cipher}\n\n` : '';
    const lines = withoutSpacing(rest).match(/.{1,64}/g) ?? [];
    return { label, pem: `-----BEGIN ${label}-----\n${headers}${lines.join('\n')}\n-----END ${label}-----\n` };
  });
}
