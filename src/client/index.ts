export { createClient } from './create-client.js';
export { Refusal } from './refusal.js';
export type { Client, ClientOptions, User } from './types.js';
