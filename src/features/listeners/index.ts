export { OnAuthEvent } from './on-auth-event.decorator.js';
