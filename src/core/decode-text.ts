/** Text in UTF-8 or UTF-16, without its byte-order mark. With `fatal`, bytes that are neither throw. */
export function decodeText(bytes: Uint8Array, fatal = false): string {
  // The text starts in ASCII, so a zero byte in the first character marks UTF-16 as surely as a byte-order mark does.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}
