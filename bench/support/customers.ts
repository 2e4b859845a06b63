import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { AuthOptions, Connection, Domain } from 'nestjs-secured';
import { ISSUER, type Setup } from '../app/setup.js';
import { call, type SignedIn, signUp, succeeded } from './accounts.js';
import { KEYS, sign } from './provider.js';

const records = new Map<string, string>();

// The customers' OpenID provider, whose code is the ID token, and their name server.
const server = createServer((request, response) => {
  const { pathname } = new URL(request.url ?? '', PROVIDER);
  if (pathname.startsWith('/txt/')) return void response.end(records.get(pathname.slice('/txt/'.length)));
  let body = '';
  request.on('data', (chunk: Buffer) => (body += chunk.toString()));
  request.on('end', () => {
    const answer =
      pathname === '/token'
        ? { access_token: 'a', id_token: new URLSearchParams(body).get('code') }
        : {
            issuer: PROVIDER,
            authorization_endpoint: PROVIDER,
            token_endpoint: `${PROVIDER}/token`,
            jwks_uri: KEYS.jwksUri,
          };
    response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
  });
})
  .listen(0, '127.0.0.1')
  .unref();
await once(server, 'listening');
const PROVIDER: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const keyEncryptionSecret = randomBytes(32).toString('hex');

/** A server whose organizations have teams, their own sign-in and directories. */
export function withCustomers(store: string, more: AuthOptions = {}): Setup {
  const options: AuthOptions = {
    accounts: { rateLimit: false, recentSignIn: '2h' },
    organizations: { scim: true, teams: true, max: { organizations: 1_000, members: 100_000 } },
    store,
    jwt: { issuer: ISSUER, algorithm: 'ES256', keyEncryptionSecret, expiresIn: '2h' },
    egress: { allowHosts: ['127.0.0.1'] },
    ...more,
  };
  return { guard: 'secured', options, txtUrl: `${PROVIDER}/txt/` };
}

/** An organization with a verified domain, as its owner sees it. */
export class Customer {
  private constructor(
    readonly url: string,
    readonly ownerToken: string,
    readonly id: string,
    readonly domain: string,
  ) {}

  static async at(url: string, ownerToken?: string): Promise<Customer> {
    const name = `c${randomBytes(6).toString('hex')}`;
    const token = ownerToken ?? (await signUp(url, name)).access_token;
    const { id } = await call<{ id: string }>(url, token, 'POST /auth/organizations', { name });
    const customer = new Customer(url, token, id, `${name}.test`);
    const added = await customer.ask<Domain>('POST /domains', { domain: customer.domain });
    records.set(added.record.name, added.record.value);
    await customer.ask(`POST /domains/${added.id}/verify`);
    return customer;
  }

  /** The path is under the organization's own. */
  ask<T>(line: string, body?: object): Promise<T> {
    return call(this.url, this.ownerToken, line.replace(' ', ` /auth/organizations/${this.id}`), body);
  }

  async connect(): Promise<Connection> {
    const settings = { type: 'oidc', issuer: PROVIDER, clientId: 'bench', clientSecret: 'the secret of the client' };
    const { id } = await this.ask<Connection>('POST /connections', settings);
    return this.ask(`PATCH /connections/${id}`, { enabled: true });
  }

  /** The whole trip of a browser, from the address to the tokens. */
  async signIn(name: string, url = this.url): Promise<SignedIn> {
    const email = `${name}@${this.domain}`;
    const { target, cookie } = await redirected(`${url}/auth/sso?email=${email}`);
    const sent = (field: string): string => target.searchParams.get(field) ?? '';
    const code = sign({ iss: PROVIDER, aud: 'bench', sub: name, email, nonce: sent('nonce') });
    const { pathname } = new URL(sent('redirect_uri'));
    const back = await redirected(`${url}${pathname}?code=${code}&state=${sent('state')}`, cookie);
    const body = new URLSearchParams({ code: back.target.searchParams.get('code') ?? '' });
    return succeeded(fetch(`${url}/auth/sign-in/exchange`, { method: 'POST', body }));
  }

  /** Returns a function that sends a request of SCIM to a new directory. */
  async addDirectory(): Promise<<T>(line: string, body?: object, url?: string) => Promise<T>> {
    const { id, token } = await this.ask<{ id: string; token: string }>('POST /directories', {});
    return (line, body, url = this.url) => call(url, token, line.replace(' ', ` /auth/scim/${id}`), body);
  }
}

export async function redirected(address: string, cookie = ''): Promise<{ target: URL; cookie: string }> {
  const response = await fetch(address, { redirect: 'manual', headers: { cookie } });
  const [location, text] = [response.headers.get('location'), await response.text()];
  if (location === null) throw new Error(`${address} answered ${response.status}: ${text}`);
  return { target: new URL(location, address), cookie: response.headers.getSetCookie()[0]?.split(';')[0] ?? '' };
}
