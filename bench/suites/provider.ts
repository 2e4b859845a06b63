import { createHash, generateKeyPairSync, randomBytes } from 'node:crypto';
import type { OAuthClientOptions } from 'nestjs-secured';
import type { Started } from '../app/setup.js';
import { signUp } from '../support/accounts.js';
import { withDatabases } from '../support/databases.js';
import { atLeast, median, printTable, ratios, timed, whole } from '../support/figures.js';
import { Connections } from '../support/load.js';
import { startScript, startServer } from '../support/servers.js';

const WARM_UP_ROUNDS = 15;
const ROUNDS = 25;
const REQUESTS = 128;
const CALLBACK = 'https://client.example.test/callback';
const audience = 'https://api.example.test';
const verifier = randomBytes(32).toString('base64url');
const challenge = createHash('sha256').update(verifier).digest('base64url');
const client = {
  id: 'crm',
  secret: randomBytes(32).toString('hex'),
  scopes: ['read'],
  audience,
  redirectUris: [CALLBACK],
  firstParty: true,
  grants: ['client_credentials', 'authorization_code', 'refresh_token'],
} satisfies OAuthClientOptions;

interface Contender {
  readonly url: string;
  /** Of users who are signed in. */
  readonly cookies: readonly string[];
}

type Fields = Promise<Record<string, string>>;

/** By their title, which begins with the grant. The sign-ins of one account take turns, so they are measured apart. */
const GRANTS: Record<string, (contender: Contender, index: number) => Fields> = {
  client_credentials: () => Promise.resolve({ scope: 'read' }),
  authorization_code: ({ url, cookies }, index) => codeFields(url, cookies[index]),
  'authorization_code for one user': ({ url, cookies }) => codeFields(url, cookies[0]),
};

async function codeFields(url: string, cookie = ''): Fields {
  const asked = { client_id: client.id, response_type: 'code', scope: 'openid read', redirect_uri: CALLBACK };
  const query = new URLSearchParams({ ...asked, code_challenge: challenge, code_challenge_method: 'S256' });
  const { headers } = await fetch(`${url}/oauth/authorize?${query.toString()}`, {
    headers: { cookie },
    redirect: 'manual',
  });
  return {
    code: new URL(headers.get('location') ?? '').searchParams.get('code') ?? '',
    code_verifier: verifier,
    redirect_uri: CALLBACK,
  };
}

/** The token endpoint beside oidc-provider's. Both sign JWTs with one RSA key, and store in PostgreSQL. */
export function provider(): Promise<void> {
  return withDatabases(async (create) => {
    const privateKey = generateKeyPairSync('rsa', { modulusLength: 2048 })
      .privateKey.export({ type: 'pkcs8', format: 'pem' })
      .toString();
    const peer = await startScript<Started>('../../../bench/peers/oidc-provider', {
      store: (await create('PostgreSQL')).url,
      privateKey,
      client,
      challenge,
      audience,
    });
    const contenders = new Map<string, Contender>([['oidc-provider', { url: peer.url, cookies: [] }]]);
    for (const platform of ['Express', 'Fastify'] as const) {
      const { url } = await startServer({
        guard: 'secured',
        platform,
        options: {
          accounts: { cookies: true, pages: true, rateLimit: false },
          store: (await create('PostgreSQL')).url,
          jwt: { issuer: 'http://localhost', privateKey },
          oauth: { clients: [client] },
        },
      });
      const cookies: string[] = [];
      while (cookies.length < REQUESTS)
        cookies.push(`__Host-access_token=${(await signUp(url, `user${cookies.length}`)).access_token}`);
      contenders.set(platform, { url, cookies });
    }
    for (const [grant, fieldsFor] of Object.entries(GRANTS)) {
      const rates = new Map([...contenders.keys()].map((name) => [name, [] as number[]]));
      for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (const [name, contender] of round % 2 === 0 ? contenders : [...contenders].toReversed()) {
          const forms = await Promise.all(Array.from({ length: REQUESTS }, (_, index) => fieldsFor(contender, index)));
          const rate = await rateOf(
            contender.url,
            forms.map((fields) => tokenRequest({ grant_type: grant.replace(/ .*/, ''), ...fields })),
          );
          if (round >= 0) rates.get(name)?.push(rate);
        }
      }
      printTable(`${grant}. Medians of ${ROUNDS} rounds.`, [
        ['', 'tokens/s'],
        ...[...rates].map(([name, each]) => [name, whole(median(each))]),
      ]);
      for (const name of ['Express', 'Fastify'])
        atLeast(`${name}, of oidc-provider`, ratios(rates.get(name) ?? [], rates.get('oidc-provider') ?? []), 1);
    }
  });
}

function tokenRequest(fields: Record<string, string>): Buffer {
  const body = new URLSearchParams(fields).toString();
  const head = `Host: localhost\r\nAuthorization: Basic ${btoa(`${client.id}:${client.secret}`)}\r\nContent-Type: application/x-www-form-urlencoded`;
  return Buffer.from(`POST /oauth/token HTTP/1.1\r\n${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
}

async function rateOf(url: string, requests: Buffer[]): Promise<number> {
  const connections = await Connections.to(url);
  const ms = await timed(() => connections.send(() => requests.pop(), 60)).finally(() => connections.close());
  return (REQUESTS * 1000) / ms;
}
