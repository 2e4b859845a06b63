export type { SelfServiceOptions } from './self-service.feature.js';
