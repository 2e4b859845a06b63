import type { InjectionToken } from '@nestjs/common';
import type { MembershipEnvironment } from '../access/member/member-roles.js';
import { OptionReader } from '../core/option-reader.js';
import { InvalidValue, type Problems } from '../core/problems.js';
import { kindOf, reasonOf } from '../core/quote.js';
import { hasMethods } from '../core/values.js';
import type { ProviderFinder } from '../nest/provider-finder.js';
import type { PolicyAdapter, PolicyField, PolicySource, SourceContext } from './adapter.js';
import { openClass } from './adapters/classes.js';
import { isProvidedBy, ProvidedRows } from './adapters/provided.js';
import { ConditionReader, isGroup, type Reliances, unknownName } from './condition-reader.js';
import { actionOf } from './policy-check.js';
import type { FieldRule, Policy, PolicyOptions, WrittenPolicy } from './policy.js';
import type { Definition } from './rule-builder.js';
import { actionsIn, combine, type Tree } from './tree.js';

type Options = OptionReader<PolicyOptions<object, string>>;

/** A policy whose source is open, and whose conditions are read. */
export interface ReadPolicy extends Definition {
  readonly policy: Policy;
  readonly place: string;
  readonly adapter: PolicyAdapter;
  readonly key: PolicyField;
  readonly allow: ReadonlyMap<string, Tree>;
  readonly deny: ReadonlyMap<string, Tree>;
  readonly fields: Readonly<Record<keyof FieldRule<object>, ReadonlyMap<string, Tree>>>;
}

export function readPolicies(
  listed: readonly WrittenPolicy[],
  { providers, memberships }: { providers: ProviderFinder; memberships: MembershipEnvironment | undefined },
  reliances: Reliances,
  problems: Problems,
): ReadPolicy[] {
  const byAdapter = new Map<PolicyAdapter, Policy>();
  const provided = new Map<unknown, ProvidedRows>();
  const opened = listed.flatMap((policy) => {
    const place = `policy(${policy.name})`;
    const known = ['allow', 'deny', 'fields', 'maxDepth', 'client', 'name'] as const;
    const options: Options = new OptionReader(policy.$policy.options, known, place, problems);
    options.required('allow').neverUndefined('deny', 'fields', 'client').text('name');
    const found = problems.attempt(place, () => {
      const { source } = policy.$policy;
      const adapter = isProvidedBy(source)
        ? ProvidedRows.open(source, providers, provided)
        : open(source, options.raw('client') as InjectionToken | undefined, providers);
      if (byAdapter.has(adapter)) throw new InvalidValue(`is the second policy of ${adapter.name}. Merge them.`);
      if ([...byAdapter.values()].some(({ name }) => name === policy.name))
        throw new InvalidValue('has the name of another policy. Give it the option name.');
      const { key } = adapter;
      if (!key || key.type === 'other' || key.type === 'date')
        throw new InvalidValue(
          `${adapter.name} has no single primary key of text or a number. Give its rows by providedBy().`,
        );
      byAdapter.set(adapter, policy);
      return { policy, place, adapter, key, options };
    });
    return found ?? [];
  });
  const reader = new ConditionReader(byAdapter, memberships, reliances);
  return opened.map(({ options, ...found }) => {
    const conditions = readConditions(found, options, reader);
    reportCycle(conditions.actions, options);
    return { ...found, ...conditions, maxDepth: options.integer('maxDepth', 0, 32) ?? 8 };
  });
}

function open(source: unknown, client: InjectionToken | undefined, providers: ProviderFinder): PolicyAdapter {
  const token = client ?? (source as Partial<PolicySource<object>> | undefined)?.client;
  const candidates = token === undefined ? providers.all() : [providers.get(token)];
  const context: SourceContext = {
    client(what, matches) {
      const [found, second] = new Set(candidates.filter(matches));
      if (second !== undefined)
        throw new InvalidValue(`finds more than one ${what}. Name the right one with { client: token }.`);
      if (found !== undefined) return found;
      throw new InvalidValue(
        token === undefined
          ? `finds no ${what} among the providers. Add it, or give the rows by providedBy().`
          : `client is no ${what}.`,
      );
    },
  };
  try {
    if (typeof source === 'function') return openClass(source, context);
    if (hasMethods(source, 'open')) return (source as PolicySource<object>).open(context);
  } catch (error) {
    throw error instanceof InvalidValue ? error : new InvalidValue(reasonOf(error));
  }
  const fix =
    source === undefined
      ? 'Look for a circular import.'
      : 'Give an entity, a model, prismaModel(), drizzleTable() or providedBy().';
  throw new InvalidValue(`has ${kindOf(source)} as its source. ${fix}`);
}

function readConditions(
  { policy, adapter, place }: Pick<ReadPolicy, 'policy' | 'adapter' | 'place'>,
  options: Options,
  reader: ConditionReader,
): Pick<ReadPolicy, 'allow' | 'deny' | 'actions' | 'fields'> {
  const { problems } = options;
  const read = (where: string, given: unknown): Tree =>
    problems.attempt(`${place}.${where}`, () => reader.row(adapter, given)) ?? false;
  const byAction = (part: 'allow' | 'deny'): Map<string, Tree> =>
    new Map(
      Object.entries(options.record(part) ?? {}).map(([action, given]) => {
        problems.attempt(`${place}.${part}`, () => actionOf(policy, action));
        return [action, read(`${part}.${action}`, given)];
      }),
    );
  const [allow, deny] = [byAction('allow'), byAction('deny')];
  const fields = { read: new Map<string, Tree>(), write: new Map<string, Tree>() };
  for (const [name, given] of Object.entries(options.record('fields') ?? {})) {
    if (name.includes('.')) problems.add(`${place}.fields`, `${name} is within an object. Give the rule to all of it.`);
    else if (!adapter.field(name) && !adapter.relation(name) && !isGroup(adapter, name))
      problems.add(`${place}.fields`, unknownName(adapter, name).message);
    const rule = new OptionReader<FieldRule<object>>(
      given ?? null,
      ['read', 'write'],
      `${place}.fields.${name}`,
      problems,
    );
    for (const kind of ['read', 'write'] as const)
      if (rule.names(kind)) fields[kind].set(name, read(`fields.${name}.${kind}`, rule.raw(kind)));
  }
  const actions = new Map(
    [...allow].map(([action, allowed]) => [
      action,
      combine('all', [allowed, { kind: 'not', part: deny.get(action) ?? false }]),
    ]),
  );
  return { allow, deny, actions, fields };
}

function reportCycle(actions: ReadonlyMap<string, Tree>, options: Options): void {
  const cleared = new Set<string>();
  const cycleFrom = (action: string, way: readonly string[]): string[] | undefined => {
    if (way.includes(action)) return [...way.slice(way.indexOf(action)), action];
    if (cleared.has(action)) return undefined;
    const cycle = actionsIn(actions.get(action) ?? false)
      .map((next) => cycleFrom(next, [...way, action]))
      .find(Boolean);
    cleared.add(action);
    return cycle;
  };
  const cycle = [...actions.keys()].map((action) => cycleFrom(action, [])).find(Boolean);
  if (cycle)
    options.problem(`can() goes in a circle with no relation in it: ${cycle.join(' → ')}. Remove one of them.`);
}
