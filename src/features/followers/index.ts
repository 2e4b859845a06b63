export type { FollowerOptions } from './followers.feature.js';
