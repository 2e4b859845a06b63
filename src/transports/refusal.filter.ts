import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Handler } from '../access/handler.js';
import { appendEnhancer } from '../nest/enhancers.js';
import { answerMessage } from './microservices/rpc-refusal.js';
import { Refused } from './refused.js';
import { sendRefusal } from './websockets/socket.js';

/** Delivers a refusal in each transport's own form. It holds no state, so applications can share it. */
@Catch(Refused)
class RefusalFilter implements ExceptionFilter {
  catch(refused: Refused, host: ArgumentsHost): unknown {
    if (host.getType() === 'rpc') return answerMessage(refused, host);
    if (host.getType() !== 'ws') throw refused;
    sendRefusal(host.switchToWs().getClient(), refused, host.switchToWs().getPattern());
    return undefined;
  }
}

const filter = new RefusalFilter();

/** Last, and so asked first: an application's catch-all filter is written for HTTP, and would take this for a crash. */
export function attachRefusalFilter({ functions }: Handler): void {
  for (const target of functions) appendEnhancer('filters', target, filter);
}
