import { note } from './output.js';

/** Says on standard error how far a long command has come. */
export class Progress {
  private shownAt = performance.now();

  show(text: string): void {
    const { isTTY } = process.stderr;
    if (performance.now() - this.shownAt < (isTTY ? 100 : 2_000)) return;
    this.shownAt = performance.now();
    if (isTTY) process.stderr.write(`\r\x1b[K${text}`);
    else note(text);
  }

  end(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
