// One instance of an application, on the built package. Its options come as JSON, and it reports how many hashes it checked.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AuthModule, Passwords } from 'nestjs-secured';

class App {}
Module({ imports: [AuthModule.forRoot(JSON.parse(process.argv[2]))] })(App);
const app = await NestFactory.create(App, { logger: ['error'] });

const passwords = app.get(Passwords);
const verify = passwords.verify.bind(passwords);
let checks = 0;
passwords.verify = (...args) => ((checks += 1), verify(...args));

await app.listen(0, '127.0.0.1');
process.on('message', () => process.send(checks)).on('disconnect', () => app.close());
process.send(await app.getUrl());
