import { Controller, Get, Param, Scope } from '@nestjs/common';
import { AccessMap, BindClaim, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { outcome, startWith } from '../support/app.js';

/** Who gets in at `path`: a stranger, and users with each of the role lists. */
async function admitted(app, path, ...roleLists) {
  const results = { stranger: await outcome(app.get(path)) };
  for (const roles of roleLists)
    results[roles.join('+') || 'user'] = await outcome(app.get(path, await app.sign({ roles })));
  return Object.keys(results).filter((who) => results[who] === 200);
}

describe('rules on classes and methods', () => {
  it('requires both, and lets @Public on a method lift the class', async () => {
    @Secured('A')
    @Controller()
    class Api {
      @Get('class') onlyClass() {}
      @Secured('B') @Get('both') both() {}
      @Public() @Get('open') open() {}
    }
    const app = await startWith([Api]);
    expect(await admitted(app, '/class', [], ['A'])).toEqual(['A']);
    expect(await admitted(app, '/both', ['A'], ['B'], ['A', 'B'])).toEqual(['A+B']);
    expect(await admitted(app, '/open', [])).toEqual(['stranger', 'user']);
  });

  it('applies any rule on a method of a public class', async () => {
    @Public()
    @Controller()
    class Api {
      @Get('open') open() {}
      @Secured('A') @Get('role') role() {}
      @Get('match/:id') match(@Param('id') @MatchClaim('sub') _id) {}
      @Get('bind') bind(@BindClaim('sub') _id) {}
    }
    const app = await startWith([Api]);
    expect(await admitted(app, '/open')).toEqual(['stranger']);
    expect(await admitted(app, '/role', [], ['A'])).toEqual(['A']);
    expect(await admitted(app, '/match/u1', [])).toEqual(['user']);
    expect(await admitted(app, '/bind', [])).toEqual(['user']);
  });

  it("keeps an inherited handler's rules, and adds those of each subclass apart", async () => {
    @Secured('BASE')
    class Base {
      @Secured('M') @Get('inherited') inherited() {}
      @Public() @Get('open') open() {}
    }
    @Secured('X')
    @Controller('x')
    class X extends Base {
      @Get('new') added() {}
    }
    @Controller('y')
    class Y extends Base {}
    @Public()
    @Controller('z')
    class Z extends Base {
      @Get('new') added() {}
    }
    const app = await startWith([X, Y, Z]);
    const lists = [
      ['BASE', 'M'],
      ['BASE', 'X'],
      ['M', 'X'],
      ['BASE', 'M', 'X'],
    ];
    expect(await admitted(app, '/x/inherited', ...lists)).toEqual(['BASE+M+X']);
    expect(await admitted(app, '/y/inherited', ...lists)).toEqual(['BASE+M', 'BASE+M+X']);
    expect(await admitted(app, '/z/inherited', ...lists)).toEqual(['BASE+M', 'BASE+M+X']);
    expect(await admitted(app, '/x/new', ['X'], ['BASE', 'X'])).toEqual(['BASE+X']);
    expect(await admitted(app, '/z/new')).toEqual(['stranger']);
    expect(await admitted(app, '/x/open', [], ['X'])).toEqual(['X']);
    expect(await admitted(app, '/y/open')).toEqual(['stranger']);
  });

  it('passes restrictions down to an override, but never an opening', async () => {
    @Public()
    class Base {
      @Secured('A') @Get('guarded') guarded() {}
      @Secured('A') @Get('lifted') lifted() {}
      @Public() @Get('open') open() {}
      @Owner({ entityField: 'ownerId' }) @Get('mine') mine() {}
    }
    @Controller()
    class Child extends Base {
      @Get('guarded') override guarded() {}
      @Public() @Get('lifted') override lifted() {}
      @Get('open') override open() {}
      @Get('new') added() {}
      @Get('mine') override mine() {
        return { ownerId: 'someone else' };
      }
    }
    const app = await startWith([Child]);
    expect(await admitted(app, '/guarded', [], ['A'])).toEqual(['A']);
    expect(await admitted(app, '/lifted')).toEqual(['stranger']);
    expect(await admitted(app, '/open', [])).toEqual(['user']);
    expect(await admitted(app, '/new', [])).toEqual(['user']);
    expect(await admitted(app, '/mine', [])).toEqual([]);
  });

  it('keeps a rule when the method is wrapped, bound, copied by a mixin or request-scoped', async () => {
    const Wrapped = () => (_target, _key, descriptor) => {
      const original = descriptor.value;
      descriptor.value = function (...args) {
        return original.apply(this, args);
      };
    };
    class Mixin {
      @Secured('A') @Get('mixed') mixed() {}
    }
    @Controller()
    class Api {
      constructor() {
        this.bound = this.bound.bind(this);
      }
      @Get('wrapped') @Wrapped() @Secured('A') wrapped() {}
      @Secured('A') @Get('bound') bound() {}
    }
    Api.prototype.mixed = Mixin.prototype.mixed;
    @Controller({ scope: Scope.REQUEST })
    class Scoped {
      @Secured('A') @Get('scoped') scoped() {}
    }
    const app = await startWith([Api, Scoped]);
    for (const path of ['/wrapped', '/bound', '/mixed', '/scoped']) {
      expect([path, await admitted(app, path, [], ['A'])]).toEqual([path, ['A']]);
    }
  });
});

it('keeps the rules of a controller whose methods are wrapped anew on each access', async () => {
  function traced(target, name) {
    const value = target[name];
    if (typeof value !== 'function' || name === 'constructor') return value;
    const wrapper = (...args) => value.apply(target, args);
    for (const key of Reflect.getMetadataKeys(value))
      Reflect.defineMetadata(key, Reflect.getMetadata(key, value), wrapper);
    return wrapper;
  }
  @Controller()
  class Api {
    constructor() {
      return new Proxy(this, { get: traced });
    }
    @Secured('A') @Get('role') role() {}
    @Owner({ entityField: 'ownerId' }) @Get('result') result() {
      return { ownerId: 'someone else' };
    }
  }
  const app = await startWith([Api]);
  expect(await admitted(app, '/role', [], ['A'])).toEqual(['A']);
  expect(await admitted(app, '/result', [], ['ADMIN'])).toEqual(['ADMIN']);
});

describe('defaultRule and controllers', () => {
  @Controller()
  class Api {
    @Get('bare') bare() {}
    @Secured() @Get('any') any() {}
    @Public() @Get('open') open() {}
    @Get('bind') bind(@BindClaim('sub') _id) {}
  }
  @Controller()
  class Health {
    @Get('health') health() {}
  }
  @Controller()
  class Metrics {
    @Get('metrics') metrics() {}
  }

  it.each([['STAFF'], [['STAFF']], [{ roles: ['STAFF'] }]])(
    'applies defaultRule %j only where no rule is written',
    async (defaultRule) => {
      const app = await startWith([Api], { defaultRule });
      expect(await admitted(app, '/bare', [], ['STAFF'])).toEqual(['STAFF']);
      expect(await admitted(app, '/bind', [], ['STAFF'])).toEqual(['STAFF']);
      expect(await admitted(app, '/any', [])).toEqual(['user']);
      expect(await admitted(app, '/open')).toEqual(['stranger']);
    },
  );

  it('gives rules to classes without decorating them, in that application alone', async () => {
    const app = await startWith([Health, Metrics], {
      controllers: [
        [Health, 'public'],
        [Metrics, { roles: ['OPS'] }],
      ],
    });
    const other = await startWith([Health, Metrics]);
    expect(await admitted(app, '/health')).toEqual(['stranger']);
    expect(await admitted(app, '/metrics', [], ['OPS'])).toEqual(['OPS']);
    expect(await admitted(other, '/health', [])).toEqual(['user']);
    expect(
      app.nest
        .get(AccessMap)
        .routes()
        .map(({ rule }) => rule),
    ).toEqual(['public', 'role OPS']);
  });
});
