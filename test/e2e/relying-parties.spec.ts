import { fileURLToPath } from 'node:url';
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import * as openid from 'openid-client';
import { onCleanup, PASSWORD, PLATFORMS, temporaryFolder } from '../support/app.js';
import { CALLBACK, startProvider } from '../support/authorization.js';
import { openBrowser } from '../support/browser.js';
import { codeAt } from '../support/factors.js';
import { freePort } from '../support/free-port.js';
import { agentAt, openTab, startSite } from '../support/pages.js';
import { startProgram } from '../support/programs.js';
import { sendJson, startServer } from '../support/provider.js';
import { describeWith, SERVICES } from '../support/services.js';

it.each(PLATFORMS)(
  'openid-client does the code flow with DPoP, refresh, userinfo, the device flow and logout, on %s',
  async (platform) => {
    const op = await startProvider({}, { platform });
    const discover = (id, authentication) =>
      openid.discovery(new URL(op.base), id, undefined, authentication, {
        execute: [openid.allowInsecureRequests, openid.enableNonRepudiationChecks],
      });
    const [web, cli] = [
      await discover('partner', openid.ClientSecretBasic('partner-secret')),
      await discover('cli', openid.None()),
    ];
    expect(web.serverMetadata()).toMatchObject({
      subject_types_supported: ['public'],
      response_types_supported: ['code'],
      code_challenge_methods_supported: ['S256'],
      scopes_supported: expect.arrayContaining(['openid']),
    });
    const [verifier, DPoP] = [
      openid.randomPKCECodeVerifier(),
      openid.getDPoPHandle(web, await openid.randomDPoPKeyPair()),
    ];
    const address = openid.buildAuthorizationUrl(web, {
      ...{ redirect_uri: CALLBACK, scope: 'openid email read', state: 's', nonce: 'n', max_age: '600' },
      ...{ code_challenge: await openid.calculatePKCECodeChallenge(verifier), code_challenge_method: 'S256' },
    });
    const checks = { pkceCodeVerifier: verifier, expectedState: 's', expectedNonce: 'n', maxAge: 600 };
    const first = await openid.authorizationCodeGrant(web, (await op.approve(address)).location, checks, undefined, {
      DPoP,
    });
    const tokens = await openid.refreshTokenGrant(web, first.refresh_token, undefined, { DPoP });
    expect([tokens.token_type, tokens.claims().sub]).toEqual(['dpop', op.user.id]);
    expect((await openid.fetchUserInfo(web, tokens.access_token, op.user.id, { DPoP })).email).toBe('one@example.test');
    expect(
      (
        await openid.fetchProtectedResource(
          web,
          tokens.access_token,
          new URL(`${op.base}/read`),
          'GET',
          undefined,
          undefined,
          { DPoP },
        )
      ).status,
    ).toBe(200);

    const device = await openid.initiateDeviceAuthorization(cli, { scope: 'openid read' });
    await op.approve(device.verification_uri_complete);
    expect((await openid.pollDeviceAuthorizationGrant(cli, { ...device, interval: 0.01 })).claims().sub).toBe(
      op.user.id,
    );

    const out = openid.buildEndSessionUrl(web, {
      id_token_hint: tokens.id_token,
      post_logout_redirect_uri: `${CALLBACK}/out`,
    });
    expect([(await op.agent.go(out)).location.href, (await op.agent.send('/api/auth/me')).status]).toEqual([
      `${CALLBACK}/out`,
      401,
    ]);
  },
);

it("this module's own signIn signs in there", async () => {
  const op = await startProvider({
    oauth: {
      clients: [
        {
          id: 'site',
          secret: 'site-secret',
          grants: ['authorization_code'],
          redirectUris: ['http://localhost/auth/sign-in/home/callback'],
        },
      ],
    },
  });
  const site = await startSite(
    () => ({ signIn: { home: { issuer: op.base, clientId: 'site', clientSecret: 'site-secret' } } }),
    { prefix: '' },
  );
  const agent = agentAt(site);
  const { location } = await op.approve((await agent.go('/auth/sign-in/home?returnTo=/orders')).location);
  expect((await agent.go(location)).text).toBe('{"orders":"one@example.test"}');
});

describeWith(['chromium', 'oauth2Proxy'], 'oauth2-proxy', () => {
  it('lets a browser through after a second factor and consent', async () => {
    const [port, upstream] = [
      await freePort(),
      await startServer(({ headers }, response) => sendJson(response, headers['x-forwarded-email'])),
    ];
    const client = {
      id: 'proxy',
      name: 'Wiki',
      secret: 'proxy-secret',
      grants: ['authorization_code', 'device_code'],
      redirectUris: [`http://127.0.0.1:${port}/oauth2/callback`],
    };
    const op = await startProvider({ accounts: { mfa: { required: 'STAFF' } }, oauth: { clients: [client] } });
    await op.person('two', { roles: ['STAFF'] });
    const flags = `--provider=oidc --oidc-issuer-url=${op.base} --client-id=proxy --client-secret=proxy-secret --redirect-url=${client.redirectUris[0]} --code-challenge-method=S256
      --http-address=127.0.0.1:${port} --upstream=${upstream.url} --email-domain=* --cookie-secret=${'c'.repeat(32)} --cookie-secure=false --skip-provider-button`;
    onCleanup((await startProgram(SERVICES.oauth2Proxy, flags.split(/\s+/), port)).stop);
    let secret;
    for (const isFirst of [true, false]) {
      const tab = await openTab(await openBrowser());
      await tab.goto(`http://127.0.0.1:${port}/wiki`);
      await tab.signIn('two');
      if (isFirst) {
        await tab.push('Set up an authenticator app');
        await tab.send('Confirm', { code: codeAt((secret = await tab.text('.secret'))) });
        await tab.follow('I have saved them');
        await tab.seen('Wiki asks for access');
        await tab.push('Allow');
      } else await tab.send('Verify', { code: codeAt(secret, Date.now() + 30_000) });
      expect([tab.url(), await tab.text('pre')]).toEqual([`http://127.0.0.1:${port}/wiki`, '"two@example.test"']);
      if (isFirst) continue;
      const { verification_uri: page, user_code } = await op.oauth('device', {
        client_id: 'proxy',
        client_secret: 'proxy-secret',
        scope: 'openid',
      });
      await tab.goto(page);
      await tab.send('Continue', { user_code: 'wrong' });
      await tab.seen('Connect a device');
      await tab.send('Continue', { user_code });
      await tab.push('Allow');
      await tab.seen('The device is connected');
    }
  });
});

it('the official MCP client, given only the address of the example, registers, gets consent and calls the tools of its scopes', async () => {
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  const main = fileURLToPath(new URL('../../build/examples/mcp/main.js', import.meta.url));
  onCleanup(
    (
      await startProgram('sh', ['-c', 'cd "$0" && exec "$1" "$2"', temporaryFolder(), process.execPath, main], port, {
        PORT: port,
      })
    ).stop,
  );
  const agent = agentAt({ origin });
  await agent.go('/auth/ui/register', { body: { username: 'one', password: PASSWORD } });

  async function connect(scope) {
    const kept = {};
    const authProvider = {
      redirectUrl: 'http://127.0.0.1:1/callback',
      clientMetadata: {
        client_name: 'Agent',
        redirect_uris: ['http://127.0.0.1:1/callback'],
        grant_types: ['authorization_code', 'refresh_token'],
        token_endpoint_auth_method: 'none',
      },
      ...Object.fromEntries(
        ['ClientInformation', 'Tokens', 'CodeVerifier'].flatMap((name) => [
          [`save${name}`, (value) => (kept[name] = value)],
          [name[0].toLowerCase() + name.slice(1), () => kept[name]],
        ]),
      ),
      async redirectToAuthorization(address) {
        if (scope) address.searchParams.set('scope', scope);
        const page = await agent.go(address);
        expect(page.text).toContain('Read your notes');
        kept.code = (await agent.go(page.url, { body: { decision: 'allow' } })).location.searchParams.get('code');
      },
    };
    const transport = () => new StreamableHTTPClientTransport(new URL(`${origin}/mcp`), { authProvider });
    const [client, first] = [new Client({ name: 'agent', version: '1' }), transport()];
    await expect(client.connect(first)).rejects.toThrow(UnauthorizedError);
    await first.finishAuth(kept.code);
    // An access token that no longer works, so that it has to refresh.
    kept.Tokens.access_token = 'stale';
    await client.connect(transport());
    onCleanup(() => client.close());
    return client;
  }

  const add = { name: 'add_note', arguments: { text: 'hello' } };
  const [full, reader] = [await connect(), await connect('notes:read')];
  await full.callTool(add);
  expect((await reader.callTool(add)).isError).toBe(true);
  expect((await reader.callTool({ name: 'list_notes' })).content).toEqual([{ type: 'text', text: 'hello' }]);
});
