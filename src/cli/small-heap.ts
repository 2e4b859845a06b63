import { setFlagsFromString } from 'node:v8';

/** For a command that streams. Left alone, V8 lets its garbage grow to several times what is in use. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
