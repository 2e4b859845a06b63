import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from './app.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(root, 'dist/esm/cli/main.js');

/** A folder with a built CommonJS application, and the built command line to run in it. */
export function project() {
  const folder = temporaryFolder();
  for (const each of ['dist', 'node_modules']) mkdirSync(join(folder, each));
  symlinkSync(root, join(folder, 'node_modules/nestjs-secured'));
  symlinkSync(join(root, 'node_modules/@nestjs'), join(folder, 'node_modules/@nestjs'));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  return {
    folder,
    write,
    /** `options` is an object, or source text. `routes` maps a method's name to its decorators, as source text. */
    build(options, routes = {}) {
      const handlers = Object.entries(routes).map(
        ([name, decorators]) =>
          `Api.prototype.${name} = function () {}; Reflect.decorate([${decorators}], Api.prototype, '${name}', { value: Api.prototype.${name} });`,
      );
      write(
        'dist/app.module.js',
        `const { Controller, Module, Get, Delete } = require('@nestjs/common');
        const { AuthModule, Public, Secured, Owner, RateLimit } = require('nestjs-secured');
        class Api { onModuleInit() { throw new Error('A hook ran.'); } }
        ${handlers.join('\n')}
        Controller()(Api);
        console.log('noise');
        exports.AppModule = class AppModule {};
        Module({ imports: [AuthModule.forRoot(${typeof options === 'string' ? options : JSON.stringify(options)})], controllers: [Api] })(exports.AppModule);`,
      );
    },
    run: (args, input = '') =>
      new Promise((resolve) => {
        const words = typeof args === 'string' ? args.split(' ') : args;
        const done = (error, stdout, stderr) =>
          resolve({ code: error?.code ?? 0, stdout, stderr: stderr.replace(/^(noise|\(.*)\n/gm, '') });
        execFile(process.execPath, [CLI, ...words], { cwd: folder }, done)
          .stdin.on('error', () => undefined)
          .end(input);
      }),
  };
}
