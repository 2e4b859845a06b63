import { chromium } from 'playwright-core';
import { onCleanup } from './app.js';
import { SERVICES } from './services.js';

let launched;
afterAll(async () => (await launched)?.close());

/** A fresh profile in a real Chromium, which can look up no host. */
export async function openBrowser(options = {}) {
  launched ??= chromium.launch({
    executablePath: SERVICES.chromium,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
  const context = await (await launched).newContext(options);
  context.setDefaultTimeout(15_000);
  onCleanup(() => context.close());
  return context;
}

/** Chromium's own virtual authenticator, which verifies its user. */
export async function addAuthenticator(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('WebAuthn.enable');
  await session.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
}
