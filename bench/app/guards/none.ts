import type { Protection } from '../protection.js';

export const protect = (): Protection => ({});
