import { Injectable } from '@nestjs/common';

/**
 * The time by which tokens, sessions and key sets expire.
 *
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(Clock).useValue({ now: () => time });
 */
@Injectable()
export class Clock {
  /** Milliseconds since the Unix epoch. */
  now(): number {
    return Date.now();
  }
}
