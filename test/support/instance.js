// One instance of an application, on the built package. Its options come as JSON, and it reports how many hashes it checked.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AuthModule, Passwords } from 'nestjs-secured';

const { options, unprivileged, hangingHook } = JSON.parse(process.argv[2]);
const NOBODY = 65_534;

function create(given) {
  class App {}
  Module({ imports: [AuthModule.forRoot(given)] })(App);
  return NestFactory.create(App, { logger: ['error'] });
}

if (unprivileged && process.getuid() === 0) {
  // Loads the code first, which nobody else may be allowed to read.
  await (await create({ ...options, store: 'sqlite::memory:' })).close();
  process.setuid(NOBODY);
}
if (hangingHook) options.accounts.hooks = { [hangingHook]: () => new Promise(() => undefined) };
const app = await create(options);

const passwords = app.get(Passwords);
const verify = passwords.verify.bind(passwords);
let checks = 0;
passwords.verify = (...args) => ((checks += 1), verify(...args));

await app.listen(0, '127.0.0.1');
process.on('message', () => process.send(checks)).on('disconnect', () => app.close());
process.send(await app.getUrl());
