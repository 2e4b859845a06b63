import type { Type } from '@nestjs/common';
import { AuthError } from '../../core/auth-error.js';
import { OptionReader } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { idText, pathReader, propertyReader } from '../../core/values.js';
import { toFieldName } from '../../identity/token-reader.js';
import type { Call, Check, Verdict } from '../check.js';
import type { CompilerEnvironment } from '../compiler-environment.js';
import type { MemberDeclaration } from '../declarations.js';
import type { Handler } from '../handler.js';
import { entityLoader } from '../owner/entity-loader.js';
import { keepOwned } from '../owner/owned-entity.js';
import { ownerText } from '../owner/ownership.js';
import { RequestField } from '../owner/request-field.js';
import { MemberRule } from './member-rule.js';
import type { MemberOptions } from './member.decorator.js';

type Options = OptionReader<MemberOptions>;

const MEMBER_OPTIONS = [
  'field',
  'header',
  'entity',
  'entityField',
  'find',
  'roles',
  'permissions',
  'adminBypass',
] as const;

export function memberCheck(
  declaration: MemberDeclaration,
  handler: Handler,
  environment: CompilerEnvironment,
): Check | undefined {
  const { problems, memberships } = environment;
  const options: Options = new OptionReader<MemberOptions>(
    declaration.options,
    MEMBER_OPTIONS,
    `${handler.name}: @Member`,
    problems,
  ).neverUndefined(...MEMBER_OPTIONS);
  return problems.attempt(options.place, () => {
    if (!memberships)
      throw new InvalidValue('needs the option organizations. Set it, or follow an issuer that has it.');
    if (handler.transport === 'service' && !handler.returnsPromise)
      throw new InvalidValue('may have to wait for the store. Make the method async.');
    if (options.names('header') === (options.names('field') || options.names('entity')))
      throw new InvalidValue('must say where the organization is. Give one of field, header and entity.');
    if (!options.names('entity') && (options.has('entityField') || options.has('find')))
      throw new InvalidValue('has entityField or find, but no entity to load. Add it.');
    const rule = new MemberRule(options, handler, memberships, environment);
    if (options.names('entity')) return byEntity(options, rule, handler, environment);
    return options.names('header') ? byHeader(options, rule) : byField(options, rule, handler);
  });
}

function byField(options: Options, rule: MemberRule, handler: Handler): Check | undefined {
  const name = options.text('field');
  if (name === undefined) return undefined;
  const field = RequestField.locate(name, handler);
  return {
    ...rule.describe(field.description),
    tenant: { parameter: field.isInPath ? name : undefined },
    mayReadBody: field.isInBody,
    test(call) {
      if (field.isInBody) call.noteBodyRead?.();
      const given = field.read(call.input);
      return refuseRival(field, call, given) ?? rule.judge(call, given, field.description);
    },
    retest: (call) => refuseRival(field, call, field.read(call.input)),
  };
}

function byHeader(options: Options, rule: MemberRule): Check | undefined {
  const name = options.read('header', toFieldName)?.toLowerCase();
  if (name === undefined) return undefined;
  const where = `the header ${name}`;
  return {
    ...rule.describe(where),
    tenant: { parameter: undefined },
    test: (call) => rule.judge(call, call.request.headers[name], where),
  };
}

function byEntity(
  options: Options,
  rule: MemberRule,
  handler: Handler,
  { providers }: CompilerEnvironment,
): Check | undefined {
  if (!options.names('entityField'))
    throw new InvalidValue("needs entityField, the entity's field that holds its organization.");
  const type = options.callback('entity') as Type | undefined;
  const entityField = options.text('entityField');
  if (!type || entityField === undefined) return undefined;
  const loader = options.read('entity', () => entityLoader(type, options.callback('find'), entityField, providers));
  const field = RequestField.locate(options.text('field') ?? 'id', handler);
  if (!loader) return undefined;
  const organizationOf = propertyReader(entityField);
  const stated = pathReader(entityField);
  const where = `${entityField} of the entity from ${loader.name}`;
  return {
    ...rule.describe(`${loader.name} entity (${entityField}, found by ${field.description})`),
    tenant: { parameter: undefined },
    mayReadBody: true,
    async test(call) {
      call.noteBodyRead?.();
      const given = field.read(call.input);
      // An object or nothing in place of an id makes many ORMs match any row.
      const id = idText(given);
      const entity = id === undefined ? undefined : await loader.load(id, call.request);
      if (entity === undefined || entity === null)
        return new AuthError('not_found', { detail: `${loader.name} found nothing for ${quote(id)}` });
      const organization = ownerText(organizationOf(entity));
      // A handler that saves the body would move the entity there, and one that trusts the path would mix up two organizations.
      const { params, query, body } = call.input;
      if ([params, query, body].map(stated).some((other) => other !== undefined && idText(other) !== organization))
        return new AuthError('not_member', { detail: `the request names another ${entityField} than the entity has` });
      keepOwned(call.context, entity);
      return refuseRival(field, call, given) ?? rule.judge(call, organization, where);
    },
  };
}

/** The handler might act on the value that was not checked. */
function refuseRival(field: RequestField, { input }: Call, given: unknown): Verdict {
  const rival = field.rival(input, given);
  return rival && new AuthError('not_member', { detail: `the request has a second value, ${rival.where}` });
}
