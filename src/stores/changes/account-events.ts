import type { EventAction } from '../../core/event-actions.js';
import { type AuthEvents, events } from '../../core/events.js';
import type { Changes } from './changes.js';

export type AccountEventMessage = AuthEvents['account'] & { action: EventAction };

/** Where events go besides the channel: the audit trail, listeners and webhooks. */
export interface EventKeeper {
  isKeeping(): boolean;
  keep(event: AccountEventMessage): void;
}

/** What happens to the accounts of one application. An event of a change happens only if that is committed. */
export class AccountEvents {
  /** Both are undefined where nothing is stored. */
  constructor(
    private readonly changes: Changes | undefined,
    private readonly keeper: EventKeeper | undefined,
  ) {}

  get isRecorded(): boolean {
    return this.keeper?.isKeeping() ?? false;
  }

  emit(event: AccountEventMessage): void {
    const { changes } = this;
    if (this.isRecorded) this.keeper?.keep(event);
    if (changes?.isUnderWay) {
      changes.noteEvent();
      changes.afterCommit(() => events.account.publish(event));
    } else {
      events.account.publish(event);
    }
  }

  /** For one write of the store and its event, which need a transaction only where the event is recorded. */
  withWrite(event: AccountEventMessage, write: () => Promise<unknown>): Promise<void> {
    const both = async (): Promise<void> => {
      await write();
      this.emit(event);
    };
    return this.changes && this.isRecorded ? this.changes.run([], both) : both();
  }
}
