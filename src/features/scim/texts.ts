import type { Texts } from '../../core/texts.js';

export const TEXTS: Texts = {};
