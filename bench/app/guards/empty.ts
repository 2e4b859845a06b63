import { minimalGuard, type Protection } from '../protection.js';

/** What Nest itself charges for a guard. */
export const protect = (): Protection => minimalGuard(() => true);
