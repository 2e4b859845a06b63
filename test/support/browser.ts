import { chromium } from 'playwright-core';
import { onCleanup } from './app.js';
import { SERVICES } from './services.js';

/** A fresh profile in a real Chromium, which can look up no host. */
export async function openBrowser() {
  const browser = await chromium.launch({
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
  onCleanup(() => browser.close());
  return browser.newContext();
}
