import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

export const ROOT = at('../..');
export const OUT = at('../../build/site');

export const packageFile = (path) => at(`../node_modules/${path}`);
