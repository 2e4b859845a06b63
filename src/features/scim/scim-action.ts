import { HttpException } from '@nestjs/common';
import type { AccountCore } from '../../accounts/account-core.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { ownBodyOf } from '../../accounts/bodies/own-body.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import { AuthError } from '../../core/auth-error.js';
import { log } from '../../core/log.js';
import { reasonOf } from '../../core/quote.js';
import { isRecord, parseJson, scalarText } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Directories } from './directories.js';
import { valueIn } from './protocol/attributes.js';
import { LARGEST_BODY } from './protocol/discovery.js';
import { type ErrorBody, ScimError, errorBodyOf } from './protocol/scim-error.js';
import type { RequestLog } from './request-log.js';
import type { ScimAnswer, ScimRouter } from './scim-router.js';
import type { DirectoryRow } from './scim-tables.js';

/** Returns what stands behind all of SCIM's endpoints. It answers every failure itself, in SCIM's form. */
export function scimAction(
  { refusals, limiter }: Pick<AccountCore, 'refusals' | 'limiter'>,
  directories: Directories,
  router: ScimRouter,
  requests: RequestLog,
): Action {
  return async (request, reply) => {
    const { directoryId = '', collection = '', id } = request.params as Partial<Record<string, string>>;
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    let directory: DirectoryRow | undefined;
    let body: unknown;
    let answer: ScimAnswer;
    try {
      directory = await directories
        .byToken(directoryId, request.headers.authorization)
        .catch(async (error: unknown) => {
          await limiter.count('scim', request);
          throw error;
        });
      body = method === 'GET' || method === 'DELETE' ? undefined : await readBody(request);
      answer = await router.answer({ directory, request, method, collection, id, body });
    } catch (error) {
      if (!(error instanceof HttpException))
        log.error(`A request of a directory failed: ${reasonOf(error)}`, (error as Partial<Error>).stack);
      refusals.report(error, `${method} of a directory`, request, reply);
      const refusal = errorBodyOf(error);
      answer = { status: Number(refusal.status), body: refusal };
    }
    const { status, location } = answer;
    const error = status >= 400 ? (answer.body as ErrorBody).detail.slice(0, 300) : undefined;
    const userName = error && scalarText(valueIn(body, 'userName'))?.slice(0, 254);
    if (directory)
      await requests.note(directory, {
        method,
        path: `/${[collection, id ?? []].flat().join('/')}`.slice(0, 100),
        status,
        error,
        userName,
      });
    if (location !== undefined) reply.header('Location', location);
    if (answer.body) reply.header('Content-Type', 'application/scim+json; charset=utf-8');
    reply.status(status).send(answer.body && JSON.stringify(answer.body));
  };
}

/** It is read only once the token has been checked. */
async function readBody(request: AuthRequest): Promise<unknown> {
  const bytes = await ownBodyOf(request, LARGEST_BODY);
  if (!bytes)
    throw new AuthError('validation_failed', { status: 413, message: `A body can have ${LARGEST_BODY} bytes.` });
  const text = new TextDecoder().decode(bytes);
  const body = text.trim() === '' ? {} : parseJson(text);
  if (!isRecord(body)) throw new ScimError('invalidSyntax', 'The body must be a JSON object.');
  return pickFields({ body }, ['body']).body;
}
