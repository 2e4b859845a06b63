import { HttpException, type Type } from '@nestjs/common';
import { AuthError } from '../../core/auth-error.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { kindOf, quote } from '../../core/quote.js';
import { asList, idText, isRecord, propertyReader } from '../../core/values.js';
import { type Call, type Check, firstRefusal, type Verdict } from '../check.js';
import type { CompilerEnvironment } from '../compiler-environment.js';
import type { OwnerDeclaration } from '../declarations.js';
import { type Handler, routeName } from '../handler.js';
import { entityLoader } from './entity-loader.js';
import { keepOwned } from './owned-entity.js';
import type { OwnerOptions } from './owner.decorator.js';
import { Ownership } from './ownership.js';
import { RequestField } from './request-field.js';

type Options = OptionReader<OwnerOptions>;

const OWNER_OPTIONS = [
  'field',
  'requestField',
  'entity',
  'entityField',
  'find',
  'principalField',
  'bypassRoles',
  'adminBypass',
  'strict',
  'condition',
  'statusCode',
] as const;

// Nothing tells a message that reads from one that writes.
const READS = new Set(['GET', 'HEAD', 'QUERY', 'FIELD', 'REFERENCE', 'CALL']);

/** Which form a declaration has, known from its keys alone. */
export function ownerForm({ argument }: OwnerDeclaration): 'request' | 'entity' | 'result' {
  if (!isRecord(argument)) return 'request';
  return 'entity' in argument ? 'entity' : 'entityField' in argument ? 'result' : 'request';
}

export function ownerCheck(
  declaration: OwnerDeclaration,
  handler: Handler,
  environment: CompilerEnvironment,
): Check | undefined {
  const given = isRecord(declaration.argument) ? declaration.argument : { field: declaration.argument };
  const options: Options = new OptionReader(given, OWNER_OPTIONS, `${handler.name}: @Owner`, environment.problems);
  options.neverUndefined(...OWNER_OPTIONS);
  const ownership = new Ownership(options, environment.adminRole);
  const form = ownerForm(declaration);
  if (form !== 'entity' && options.has('find')) options.problemWith('find', 'needs entity, the provider to call.');
  if (options.has('field') && options.has('requestField'))
    options.problem('has both field and requestField. Keep one.');

  return environment.problems.attempt(options.place, () => {
    if (form === 'entity') return ownsEntity(options, ownership, handler, environment);
    return form === 'result' ? ownsResult(options, ownership, handler) : ownsRequest(options, ownership, handler);
  });
}

function fieldOf(options: Options, handler: Handler, standard?: string): RequestField | undefined {
  const path = options.text('requestField');
  if (path !== undefined) return RequestField.inBody(path, handler);
  const name = options.names('field') || options.names('requestField') ? options.text('field') : standard;
  return name === undefined ? undefined : RequestField.locate(name, handler);
}

/** The request itself names the owner. */
function ownsRequest(options: Options, ownership: Ownership, handler: Handler): Check | undefined {
  if (!options.names('field') && !options.names('requestField')) {
    throw new InvalidValue('does not say where the owner is. Give field, requestField or entityField.');
  }
  const field = fieldOf(options, handler);
  if (!field) return undefined;
  const judge = (call: Call): Verdict => {
    if (field.isInBody) call.noteBodyRead?.();
    const owner = field.read(call.input);
    const rival = field.rival(call.input, owner);
    return (
      ownership.judge(call, owner, field.description) ?? (rival && ownership.judge(call, rival.value, rival.where))
    );
  };
  return {
    mayReadBody: field.isInBody || options.has('condition'),
    test: (call) => judge(call) ?? ownership.judgeCondition(call),
    retest: judge,
    ...ownership.describe(field.description),
  };
}

/** A provider loads the entity that the request names, and the entity names the owner. */
function ownsEntity(
  options: Options,
  ownership: Ownership,
  handler: Handler,
  { providers }: CompilerEnvironment,
): Check | undefined {
  if (!options.names('entityField'))
    throw new InvalidValue("needs entityField, the entity's field that holds its owner.");
  const type = options.callback('entity') as Type | undefined;
  const ownerField = options.text('entityField');
  const customFind = options.callback('find');
  const loader =
    type && ownerField !== undefined
      ? options.read('entity', () => entityLoader(type, customFind, ownerField, providers))
      : undefined;
  const field = fieldOf(options, handler, 'id');
  if (!loader || !field || ownerField === undefined) return undefined;
  if (handler.transport === 'service' && !handler.returnsPromise)
    throw new InvalidValue('has to wait for the entity. Make the method async.');
  if (handler.transport === 'service' && type === handler.type && handler.method === 'findOne' && !customFind)
    throw new InvalidValue(
      'would call this very method to load the entity. Remove entity, to have the result checked.',
    );
  const ownerOf = propertyReader(ownerField);
  const where = `${ownerField} of the entity from ${loader.name}`;
  // A handler that saves the body would otherwise write to another entity than the one that was checked.
  const judgeRival = (call: Call): Verdict => {
    const rival = field.rival(call.input, field.read(call.input));
    return rival && ownership.judge(call, undefined, `the owner of the second ${rival.where}`);
  };
  return {
    ...ownership.describe(`${loader.name} entity (${ownerField}, found by ${field.description})`),
    mayReadBody: field.isInBody || options.has('condition'),
    async test(call) {
      if (field.isInBody) call.noteBodyRead?.();
      const given = field.read(call.input);
      // An object or nothing in place of an id makes many ORMs match any row.
      const id = idText(given);
      if (id === undefined)
        return new AuthError('not_found', { detail: `expected ${field.description}, received ${kindOf(given)}` });
      let entity: unknown;
      try {
        entity = await loader.load(id, call.request);
      } catch (error) {
        throw ownership.conceals ? conceal(error) : error;
      }
      if (entity === undefined || entity === null)
        return new AuthError('not_found', { detail: `${loader.name} found nothing for ${quote(id)}` });
      keepOwned(call.context, entity);
      return (
        ownership.judge(call, ownerOf(entity), where) ?? judgeRival(call) ?? ownership.judgeCondition(call, entity)
      );
    },
    retest: judgeRival,
  };
}

/** What the handler returns names the owner. */
function ownsResult(options: Options, ownership: Ownership, handler: Handler): Check | undefined {
  const fix = 'Add entity, so that the owner is checked first.';
  if (options.has('field') || options.has('requestField'))
    throw new InvalidValue(`has a field to look up by, but no provider. ${fix}`);
  if (!READS.has(handler.verb)) {
    throw new InvalidValue(
      `with entityField alone checks the result, after ${routeName(handler)} has done its work. ${fix}`,
    );
  }
  if (handler.parameters.some(({ source }) => source === 'response')) {
    throw new InvalidValue(`with entityField alone checks the result, but this handler sends its own response. ${fix}`);
  }
  const ownerField = options.text('entityField');
  if (ownerField === undefined) return undefined;

  const ownerOf = propertyReader(ownerField);
  const judge = (call: Call, item: unknown): MaybeAsync<Verdict> =>
    ownership.judge(call, ownerOf(item), `${ownerField} of the result`) ?? ownership.judgeCondition(call, item);
  return {
    ...ownership.describe(`the result (${ownerField})`),
    test: () => undefined,
    testResult: (call, result) => firstRefusal(asList(result), (item) => judge(call, item)),
    ...(ownership.conceals && { mapError: conceal }),
  };
}

// The application's own 404 would differ from ours, and so tell a stranger which ids exist.
function conceal(error: unknown): unknown {
  return error instanceof HttpException && error.getStatus() === 404 && !(error instanceof AuthError)
    ? new AuthError('not_found')
    : error;
}
