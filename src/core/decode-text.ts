import { TextDecoder } from 'node:util';

/** Text in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

// The text starts in ASCII, so a zero byte in the first character marks UTF-16 as surely as a byte-order mark does.
export function encodingOf(bytes: Uint8Array): string {
  return bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}
