import type { LifecycleEvent } from './events.js';

/** After `ends` it never works again. After `suspended` it does, once the reason has gone. */
export type Effect = 'ends' | 'suspended' | 'stays';

export interface Cell<E extends Effect = Effect> {
  readonly effect: E;
  /** A sentence for the manual. */
  readonly reason: string;
}

/** What each event does to one thing. */
export type Row = Readonly<Record<LifecycleEvent, Cell>>;

function cellsOf<E extends Effect>(effect: E) {
  return <Event extends LifecycleEvent>(events: readonly Event[], reason: string): Record<Event, Cell<E>> =>
    Object.fromEntries(events.map((event) => [event, { effect, reason }])) as Record<Event, Cell<E>>;
}

export const ends = cellsOf('ends');
export const suspended = cellsOf('suspended');
export const stays = cellsOf('stays');

// The groups below only shorten the rows. A new event is in none of them until someone puts it there.

/** Someone else may have held the account until now. */
export const TAKEN_BACK = ['recovered', 'addressProved', 'adopted'] as const;

/** The account is no more. */
export const GONE = ['removed', 'idReused'] as const;

export const SIGNED_OUT = ['signedOutEverywhere', 'sessionsRevoked', 'everyoneSignedOut'] as const;

export const FACTORS_CHANGED = ['factorAdded', 'factorsReset'] as const;

/** Events that are not about the account. */
export const ELSEWHERE = ['clientRemoved', 'memberRemoved'] as const;
