import type { FeaturePages, PageRequest } from '../../pages/page-request.js';
import { signedInNow } from '../../pages/sign-in.js';
import type { Answer } from '../../pages/page.js';
import { EXCHANGE } from './exchange.endpoints.js';

/** A provider sends the browser back with a code if a stage has paused the sign-in. */
async function onReturn(page: PageRequest): Promise<Answer | undefined> {
  const code = page.query('code');
  if (code === undefined) return undefined;
  await page.call(EXCHANGE.exchange, { code });
  return signedInNow(page);
}

export const PAGES: FeaturePages = {
  parts: [{ page: 'login', position: 0, needs: EXCHANGE.exchange, instead: onReturn }],
};
