import { lookup } from 'node:dns/promises';
import { get } from 'node:https';
import { isIP } from 'node:net';
import { withDeadline } from '../../../core/deadline.js';
import { decodeText } from '../../../core/decode-text.js';
import { quote } from '../../../core/quote.js';
import { parseJson } from '../../../core/values.js';
import { isPublicAddress } from '../../../egress/public-address.js';
import type { RegistrationSettings } from '../provider.options.js';

const TIMEOUT_MS = 5_000;

/** The JSON at a stranger's address: from a public host, with no redirect, and bounded in size and time. */
export function fetchDocument(
  url: URL,
  settings: Pick<RegistrationSettings, 'resolve' | 'fetch'>,
  mostBytes: number,
): Promise<unknown> {
  return withDeadline(read(url, settings, mostBytes, AbortSignal.timeout(TIMEOUT_MS)), TIMEOUT_MS, 'its host');
}

async function read(
  url: URL,
  { resolve = resolveHost, fetch }: Pick<RegistrationSettings, 'resolve' | 'fetch'>,
  mostBytes: number,
  signal: AbortSignal,
): Promise<unknown> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) === 0 ? await resolve(host) : [host];
  const [address] = addresses;
  if (address === undefined || !addresses.every(isPublicAddress))
    throw new Error(`its host has the addresses ${quote(addresses)}, and all must be public`);
  const { status, body } = await (fetch
    ? fetch(url.href, { signal, redirect: 'manual', headers: { accept: 'application/json' } })
    : getAt(url, address, signal));
  const chunks: Uint8Array[] = [];
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    if (Buffer.concat(chunks).length > mostBytes) throw new Error(`it has more than ${mostBytes} bytes`);
  }
  if (status !== 200) throw new Error(`its host answered ${status ?? ''}`);
  return parseJson(decodeText(Buffer.concat(chunks)));
}

async function resolveHost(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/**
 * To the address that was checked, so that a second look-up cannot give another. The certificate must still be the
 * host's.
 */
export function getAt(
  url: URL,
  address: string,
  signal: AbortSignal,
  ca?: string,
): Promise<{ status: number | undefined; body: AsyncIterable<Uint8Array> }> {
  const servername = isIP(url.hostname.replace(/^\[|\]$/g, '')) === 0 ? url.hostname : undefined;
  // Some firewalls turn away a request without a user agent.
  const headers = { host: url.host, accept: 'application/json', 'user-agent': 'nestjs-secured' };
  return new Promise((resolve, reject) => {
    get(
      {
        host: address,
        port: url.port || 443,
        path: url.pathname + url.search,
        servername,
        headers,
        signal,
        ca,
        agent: false,
      },
      (response) => resolve({ status: response.statusCode, body: response }),
    ).on('error', reject);
  });
}
