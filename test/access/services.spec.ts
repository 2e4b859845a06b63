import { Controller, Get, Inject, Injectable, Param, Scope, SetMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { AccessMap, Auth, AuthModule, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { lastValueFrom, of } from 'rxjs';
import { io } from 'socket.io-client';
import { bootError, onCleanup, outcome, PLATFORMS, SECRET, startWith } from '../support/app.js';

const NOTES = { 1: { id: '1', authorId: 'u1' }, 2: { id: '2', authorId: 'u2' } };

@Injectable()
class Notes {
  ran = [];
  @Owner({ entityField: 'authorId' }) async findOne(id) {
    return NOTES[id];
  }
  @Owner({ entityField: 'authorId' }) watch(id) {
    return of(NOTES[id]);
  }
  @SetMetadata('cron', 'nightly') @Secured('ADMIN') purge() {
    return this.ran.push('purge');
  }
  @Owner('userId') async listOf(page = { size: [1, 2] }, userId) {
    return [page, userId];
  }
  @Owner('0.authorId') save({ authorId }) {
    return authorId;
  }
  @Owner({ entity: Notes, entityField: 'authorId' }) async remove(id) {
    return this.ran.push(`remove ${id}`);
  }
  @Secured({ condition: async () => true }) hasty() {
    return this.ran.push('hasty');
  }
  count() {
    return 2;
  }
}

@Secured('BILLING')
@Injectable({ scope: Scope.REQUEST })
class Invoices {
  total() {
    return 7;
  }
  @Public() currency() {
    return 'EUR';
  }
}

@Secured('OPS')
class Pager {
  page = this.page.bind(this);
  onModuleInit() {
    this.isReady = true;
  }
}
Pager.prototype.page = () => 'paged';

@Controller()
class Api {
  constructor(
    @Inject(Notes) readonly notes,
    @Inject(Invoices) readonly invoices,
  ) {}
  @Public() @Get('purge') purge() {
    return this.notes.purge();
  }
  @Get('users/:id') list(@Param('id') id) {
    return this.notes.listOf(undefined, id);
  }
  @Get('total') total() {
    return this.invoices.total();
  }
  @Public() @Get('currency') currency() {
    return this.invoices.currency();
  }
}

@WebSocketGateway()
class Gateway {
  constructor(@Inject(Notes) readonly notes) {}
  @SubscribeMessage('read') read(@MessageBody() id) {
    return this.notes.findOne(id);
  }
  @Owner({ entity: Notes, entityField: 'authorId' }) @SubscribeMessage('edit') edit(@MessageBody() body) {
    return body;
  }
}

const providers = [Notes, Invoices, { provide: 'pager', useFactory: () => new Pager() }];
const start = (setup) => startWith([Api], { context: true }, { providers, ...setup });
const codeOf = async (work) => {
  try {
    return await work();
  } catch (error) {
    return error.errorCode ?? error.message;
  }
};

describe("rules on providers' methods", () => {
  it.each(PLATFORMS)('hold for the caller of a request on %s', async (platform) => {
    const app = await start({ platform });
    const [user, admin] = [await app.sign({}), await app.sign({ roles: ['ADMIN', 'BILLING'] })];
    const calls = [
      ['/purge'],
      ['/purge', user],
      ['/purge', admin],
      ['/users/u1', user],
      ['/users/u2', user],
      ['/total', user],
      ['/total', admin],
      ['/currency'],
    ];
    expect(await Promise.all(calls.map((each) => outcome(app.get(...each))))).toEqual([
      '401 token_missing',
      '403 role_missing',
      200,
      200,
      '403 not_owner',
      '403 role_missing',
      200,
      200,
    ]);
    expect(app.nest.get(Notes).ran).toEqual(['purge']);
    expect(
      app.logs.filter((line) => line.includes('Refused CALL Notes.purge for "u1" with role_missing')),
    ).toHaveLength(1);
  });

  it('hold for Auth.runAs, and refuse a job that names no caller', async () => {
    const app = await start();
    const [notes, pager] = [app.nest.get(Notes), app.nest.get('pager')];
    const as = (user, work) => codeOf(() => Auth.runAs({ id: 'u1', ...user }, work));
    expect(() => notes.purge()).toThrow('needs an access token');
    await expect(notes.remove('1')).rejects.toMatchObject({ errorCode: 'token_missing' });
    expect(Auth.runAs({ id: 'job', roles: ['ADMIN'] }, () => notes.purge())).toBe(1);
    expect([await as({}, () => notes.remove('2')), await as({}, () => notes.remove('1'))]).toEqual(['not_owner', 2]);
    expect([await as({}, () => notes.findOne('2')), await as({}, () => lastValueFrom(notes.watch('2')))]).toEqual([
      'not_owner',
      'not_owner',
    ]);
    expect(await as({}, () => lastValueFrom(notes.watch('1')))).toBe(NOTES[1]);
    expect([
      await as({}, () => notes.save({ authorId: 'u2' })),
      await as({}, () => notes.save({ authorId: 'u1' })),
    ]).toEqual(['not_owner', 'u1']);
    expect(await as({}, () => notes.hasty())).toContain('Make the method async');
    expect([await as({}, () => pager.page()), await as({ roles: ['OPS'] }, () => pager.page()), pager.isReady]).toEqual(
      ['role_missing', 'paged', true],
    );
    expect([notes.count(), notes.ran, Reflect.getMetadata('cron', notes.purge)]).toEqual([
      2,
      ['purge', 'remove 1'],
      'nightly',
    ]);
    expect(app.nest.get(AccessMap).routes()).toContainEqual({
      transport: 'service',
      method: 'CALL',
      path: 'Notes.purge',
      handler: 'Notes.purge',
      public: false,
      rule: 'role ADMIN',
    });
  });

  it('hold in an application without HTTP', async () => {
    const app = await NestFactory.createApplicationContext(
      {
        module: class Worker {},
        imports: [AuthModule.forRoot({ jwt: { secret: SECRET }, context: true })],
        providers: [Notes],
      },
      { logger: false, abortOnError: false },
    );
    onCleanup(() => app.close());
    expect(await codeOf(() => Auth.runAs({ id: 'u1' }, () => app.get(Notes).purge()))).toBe('role_missing');
  });

  it('reach a socket as refusals, and know the caller within a rule', async () => {
    const app = await start({ providers: [...providers, Gateway] });
    const socket = io(app.url, { auth: { token: await app.sign({}) }, transports: ['websocket'] });
    onCleanup(() => socket.close());
    expect([await socket.emitWithAck('read', '1'), await socket.emitWithAck('edit', { id: '1' })]).toEqual([
      NOTES[1],
      { id: '1' },
    ]);
    const refusal = new Promise((resolve) => socket.once('exception', resolve));
    socket.emit('read', '2');
    expect(await refusal).toMatchObject({ errorCode: 'not_owner' });
  });

  it('stop the boot without context: true, and where they could not hold', async () => {
    expect(await bootError({ jwt: { secret: SECRET } }, { providers: [Notes] })).toMatch(
      /Notes.purge: @Secured protects nothing here.*set context: true/,
    );
    @Injectable()
    class Wrong {
      @Owner('user') list(userId) {
        return userId;
      }
      @Owner({ entity: Wrong, entityField: 'a' }) remove(id) {
        return id;
      }
      @Owner({ entity: Wrong, entityField: 'a' }) async findOne(id) {
        return id;
      }
      match(@MatchClaim('tenant') tenant) {
        return tenant;
      }
    }
    const message = await bootError({ jwt: { secret: SECRET }, context: true }, { providers: [Wrong] });
    for (const part of [
      "'user' is no parameter of this method. Did you mean 'userId'?",
      'Make the method async',
      'would call this very method',
      'Wrong.match: @MatchClaim protects nothing',
    ])
      expect(message).toContain(part);
  });
});
