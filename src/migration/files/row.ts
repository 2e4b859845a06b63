import type { Fields } from '../../core/values.js';
import type { Source } from './text-source.js';

export interface FileRow {
  readonly line: number;
  /** Its number in a JSON list, whose entries may all be on one line. */
  readonly entry?: number | undefined;
  /** The reason, when they cannot be read. */
  readonly fields: Fields | string;
}

/**
 * A few at a time, since waiting for each would cost more than reading it. They throw when the file as a whole cannot
 * be read.
 */
export type Rows = Source<readonly FileRow[]>;
