#!/usr/bin/env node
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { messageOf } from './failure.js';
import { render } from './output.js';
import { createProgram } from './program.js';

// Outright, because the application's providers may hold connections that nothing here can close.
function finish(code: number, stream: NodeJS.WriteStream, text: string): void {
  stream.on('error', () => process.exit(code)).write(text, () => process.exit(code));
}

function fail(error: unknown): void {
  // Commander has printed its help or its complaint.
  if (error instanceof CommanderError) finish(error.exitCode === 0 ? 0 : 2, process.stdout, '');
  else finish(2, process.stderr, `${messageOf(error)}\n`);
}

process.on('uncaughtException', fail);
const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as {
  version: string;
};
await createProgram(version, (report, asJson) => finish(report.failed ? 1 : 0, process.stdout, render(report, asJson)))
  .parseAsync()
  .catch(fail);
