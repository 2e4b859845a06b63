import { Controller, Get, Post } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiSecurity, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { addSecuritySchemes, Public, Secured } from 'nestjs-secured';
import { PASSWORD, startAccounts } from '../support/app.js';

class Base {
  @Get('inherited') inherited() {}
}
@Secured('A')
@Controller('a')
class First extends Base {}
@Secured('B')
@Controller('b')
class Second extends Base {}

@Controller()
class Api {
  @Public() @Get('open') open() {}
  @Post('plain') plain() {}
  @Secured({ roles: ['<ADMIN>'], scopes: ['read', 'write'] })
  @ApiOperation({ description: 'Mine.' })
  @ApiResponse({ status: 403, description: 'Mine too' })
  @Get('scoped')
  scoped() {}
  @ApiSecurity('key') @Get('keyed') keyed() {}
  @Get('plugin') plugin() {}
}

/** Made before the application is initialised, as in a `main.ts`. */
async function start(options) {
  let document;
  const configure = (nest) => {
    nest.setGlobalPrefix('api');
    Api._OPENAPI_METADATA_FACTORY = () => ({ plugin: { description: 'From a comment.', type: String } });
    document = addSecuritySchemes(nest, SwaggerModule.createDocument(nest, new DocumentBuilder().build()));
  };
  const app = await startAccounts(true, options, { controllers: [Api, First, Second], configure });
  return { app, document, at: (path) => Object.values(document.paths[`/api/${path}`])[0] };
}

const OAUTH = { oauth: { clients: [{ id: 'a', secret: 's', scopes: ['own'] }] } };

it('gives each operation its requirement, scopes, rule and refusals, and a public one none', async () => {
  await start(OAUTH);
  const { at, document } = await start(OAUTH);
  expect([at('open').security, at('open').description, Object.keys(at('open').responses)]).toEqual([
    undefined,
    undefined,
    ['200'],
  ]);
  expect([at('plain').security, at('plain').description, Object.keys(at('plain').responses)]).toEqual([
    [{ bearer: [] }, { oauth2: [] }],
    'Access: signed in.',
    ['201', '401'],
  ]);
  expect(at('scoped')).toMatchObject({
    security: [{ bearer: [] }, { oauth2: ['read'] }, { oauth2: ['write'] }],
    description: 'Mine.\n\nAccess: role \\<ADMIN\\>; scope read or write.',
    responses: {
      401: { content: { 'application/json': { schema: { properties: { errorCode: {} } } } } },
      403: { description: 'Mine too' },
    },
  });
  expect(at('keyed').security).toEqual([{ key: [] }]);
  expect(at('a/inherited').description).toBe('Access: in First, role A. in Second, role B.');
  expect(at('plugin')).toMatchObject({
    description: 'From a comment.\n\nAccess: signed in.',
    responses: { 200: { content: { 'application/json': { schema: { type: 'string' } } } }, 401: {} },
  });
  expect(document.components.securitySchemes).toEqual({
    bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
    oauth2: {
      type: 'oauth2',
      flows: { clientCredentials: { tokenUrl: '/api/oauth/token', scopes: { own: '', read: '', write: '' } } },
    },
  });
});

it('describes the generated endpoints as they answer', async () => {
  const { app, at } = await start(OAUTH);
  let token;
  for (const path of ['register', 'login', 'me', 'validate']) {
    const { requestBody, responses } = at(`auth/${path}`);
    const { status, body } = await (requestBody
      ? app.post(`/api/auth/${path}`, { username: 'user1', password: PASSWORD })
      : app.get(`/api/auth/${path}`, token));
    token ??= body.access_token;
    const { properties, required } = responses[status].content['application/json'].schema;
    expect(Object.keys(properties)).toEqual(expect.arrayContaining(Object.keys(body)));
    expect(Object.keys(body)).toEqual(expect.arrayContaining(required));
  }
  expect(at('auth/login').requestBody.content['application/json'].schema.required).toEqual(['password']);
  expect(at('auth/sessions/{id}').parameters).toMatchObject([{ name: 'id', in: 'path' }]);
  expect(Object.keys(at('oauth/token').requestBody.content)).toEqual(['application/x-www-form-urlencoded']);
});

it('follows the options', async () => {
  const { at, document } = await start({ token: { header: 'X-Token', prefix: '' }, openApi: { bearer: 'token' } });
  expect([at('scoped').security, document.components.securitySchemes]).toEqual([
    [{ token: [] }],
    { token: { type: 'apiKey', in: 'header', name: 'x-token' } },
  ]);
  expect((await start({ openApi: false })).at('auth/me').security).toBeUndefined();
});
