import {
  All,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  Logger,
  NotFoundException,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, Reflector } from '@nestjs/core';
import { Public } from 'nestjs-secured';
import { map, of, tap } from 'rxjs';

/** Wraps each answer but a page, as many applications do. */
export const envelope = {
  intercept: (_, next) =>
    next.handle().pipe(map((data) => (typeof data === 'string' ? data : { enveloped: true, data }))),
};

/** Answers a GET with what that address gave before, to whoever asks. */
export function cacheByAddress(isCached = () => true) {
  const answers = new Map();
  return {
    intercept(context, next) {
      const { method, url } = context.switchToHttp().getRequest();
      if (method !== 'GET' || !isCached(url)) return next.handle();
      return answers.has(url) ? of(answers.get(url)) : next.handle().pipe(tap((answer) => answers.set(url, answer)));
    },
  };
}

/** Wraps each error. With `status`, it answers all of them with that. */
export function envelopeFilter(nest, status) {
  @Catch()
  class Filter {
    catch(error, host) {
      if (!error.getStatus) Logger.error(error);
      const body = { enveloped: true, data: error.getResponse?.() ?? { message: error.message } };
      nest
        .getHttpAdapter()
        .reply(host.switchToHttp().getResponse(), body, status ?? error.getStatus?.() ?? error.statusCode ?? 500);
    }
  }
  return new Filter();
}

@Controller()
class CatchAll {
  @Public()
  @All(['auth/:name', 'auth/:first/:second', 'auth/:first/:second/:third', 'oauth/:name', '.well-known/:name'])
  any() {
    throw new NotFoundException();
  }
}

/** Adds to a test's set-up what applications install globally. The test's client takes the envelope off again. */
export function withGlobals(setup) {
  const guard = {
    canActivate(context) {
      const { url, user } = context.switchToHttp().getRequest();
      return url !== '/whoami' || user !== undefined;
    },
  };
  return {
    ...setup,
    controllers: [...setup.controllers, CatchAll],
    providers: [...(setup.providers ?? []), { provide: APP_GUARD, useValue: guard }],
    async configure(nest) {
      nest.enableVersioning({ type: VersioningType.HEADER, header: 'X-Version' });
      const serializer = new ClassSerializerInterceptor(new Reflector(), { strategy: 'excludeAll' });
      const isGenerated = (context) => /^O?AuthController$/.test(context.getClass().name);
      nest.useGlobalInterceptors(
        envelope,
        // The tests' own controllers are not written for these two.
        { intercept: (context, next) => (isGenerated(context) ? serializer.intercept(context, next) : next.handle()) },
        cacheByAddress((url) => /^\/(auth|oauth|\.well-known)\//.test(url)),
      );
      nest.useGlobalFilters(envelopeFilter(nest));
      await setup.configure?.(nest);
    },
  };
}

/** A plugin for supertest. */
export function withoutEnvelope(request) {
  request.on('response', (response) => {
    if (response.body?.enveloped) response.body = response.body.data;
  });
}
