import { AuthError } from './auth-error.js';
import { log } from './log.js';
import { reasonOf } from './quote.js';

/** Logs one line when something starts to fail, and one when it works again. */
export class Outage {
  private failing = false;

  /** `meanwhile` tells the operator what the failure means. */
  constructor(
    private readonly subject: string,
    private readonly meanwhile: string,
  ) {}

  get isOngoing(): boolean {
    return this.failing;
  }

  failed(error: unknown): void {
    if (!this.failing) log.warn(`${this.subject} failed: ${causeOf(error)}. ${this.meanwhile}`);
    this.failing = true;
  }

  worked(): void {
    if (this.failing) log.log(`${this.subject} works again.`);
    this.failing = false;
  }
}

/** For the operator: a refusal's message is written for the caller, and leaves the reason out. */
export function causeOf(error: unknown): string {
  return (error instanceof AuthError ? error.detail : undefined) ?? reasonOf(error);
}
