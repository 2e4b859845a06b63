// A customer's OpenID provider, to try single sign-on with. It believes whatever address is typed.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const application = process.env.ISSUER ?? `http://localhost:${process.env.PORT ?? 3000}`;
const client = { client_id: 'documents', client_secret: 'only-for-trying', redirect_uris: [application] };

const server = createServer().listen(process.env.PROVIDER_PORT ?? 3002, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
const provider = new Provider(issuer, {
  clients: [client],
  claims: { email: ['email'] },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: sub }) }),
  features: { devInteractions: { enabled: false } },
});
// A real provider is given the connection's own address. This one takes that of any connection.
provider.Client.prototype.redirectUriAllowed = (address) => address.startsWith(`${application}/auth/sso/`);
const answer = provider.callback();

async function askWho(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  const accountId = new URL(request.url, issuer).searchParams.get('email');
  if (!accountId) {
    response.setHeader('Content-Type', 'text/html');
    response.end(`<!doctype html><meta name="viewport" content="width=device-width"><title>Acme</title>
      <h1>Sign in at Acme</h1>
      <form><label>Email <input name="email" value="someone@acme.test"></label> <button>Sign in</button></form>`);
    return;
  }
  const grant = new provider.Grant({ accountId, clientId: client.client_id });
  grant.addOIDCScope(params.scope);
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

server.on('request', (request, response) => {
  if (!request.url.startsWith('/interaction/')) return void answer(request, response);
  askWho(request, response).catch(() => response.writeHead(400).end('This sign-in is over. Begin it again.'));
});

console.log(`
1. Sign up at ${application}/auth/ui/register, make an organization, and open its tab "Single sign-on".
2. Add the domain acme.test. In place of the DNS, run: echo 'the value of the record' >> .data/txt-records
3. Connect by OpenID Connect, with the issuer ${issuer}, the client ${client.client_id} and the secret ${client.client_secret}
4. Test it and switch it on. Then sign in as someone@acme.test in a private window.`);
