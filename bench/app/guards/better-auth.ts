import type { Protection } from '../protection.js';
import type { Setup } from '../setup.js';

// From the source folder, beside the packages that it needs.
const source = new URL('../../../../bench/peers/better-auth.js', import.meta.url);

export const { protect } = (await import(source.href)) as { protect: (setup: Setup) => Promise<Protection> };
