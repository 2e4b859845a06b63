import { project } from '../support/cli.js';

const NOTICE = /^Creating the application's providers\. (.*)\. They may connect .*migrationsRun.*\nconnecting\n/;

/** An application with a provider that connects when it is made, as TypeORM's does. */
function application({ auth = 'AuthModule.forRoot({ issuers, context: true })', ledger = 'Ledger' } = {}) {
  const { write, run } = project();
  write(
    'dist/app.module.js',
    `const { Controller, Get, Global, Module } = require('@nestjs/common');
    const { AuthModule, Secured } = require('nestjs-secured');
    const issuers = [{ secret: 'a test secret that is longer than thirty-two bytes', audience: 'shop' }];
    const decorate = (type, name, ...decorators) => Reflect.decorate(decorators, type.prototype, name, { value: type.prototype[name] });
    class Api { list() {} }
    decorate(Api, 'list', Get('orders'), Secured('STAFF'));
    Controller()(Api);
    class Ledger { async close() {} }
    decorate(Ledger, 'close', Secured('ADMIN'));
    class Database {}
    const connection = { provide: 'connection', useFactory: () => (console.error('connecting'), { issuers }) };
    Module({ providers: [connection], exports: ['connection'] })(Global()(Database) ?? Database);
    exports.AppModule = class AppModule {};
    Module({ imports: [Database, ${auth}], controllers: [Api], providers: [${ledger}] })(exports.AppModule);`,
  );
  return run;
}

const rulesOf = ({ stdout }) => JSON.stringify(JSON.parse(stdout)).match(/role \w+/g);

it.each(['routes --json', 'doctor --no-proxy --json'])('%s makes no provider of the application', async (command) => {
  expect(await application()(command)).toMatchObject({ code: 0, stderr: '' });
});

it.each([
  ['nothing', {}, undefined],
  [
    'options from a provider',
    {
      auth: "AuthModule.forRootAsync({ inject: ['connection'], useFactory: (given) => ({ ...given, context: true }) })",
    },
    'forRootAsync takes its options from them',
  ],
  [
    'a guarded service from a factory',
    { ledger: '{ provide: Ledger, useFactory: () => new Ledger() }' },
    'A factory may make Ledger, which has a rule',
  ],
])('routes lists every rule, and says beforehand if %s needs the providers', async (_, given, reason) => {
  const result = await application(given)('routes --json');
  expect([rulesOf(result), NOTICE.exec(result.stderr)?.[1]]).toEqual([['role STAFF', 'role ADMIN'], reason]);
});
