import { OptionReader } from '../core/option-reader.js';
import type { Addition } from './addition.js';
import { hasInterceptors } from './around.interceptor.js';
import type { Check } from './check.js';
import { ClaimBinding } from './claim-binding.js';
import type { CompilerEnvironment } from './compiler-environment.js';
import { effectiveMarks, type ConfiguredMarks, type EffectiveMarks } from './effective-marks.js';
import { CONNECT, routeName, type Handler } from './handler.js';
import type { SecuredMark } from './marks.js';
import { matchClaimCheck } from './match-claim-check.js';
import { ownerCheck, ownerForm } from './owner-check.js';
import { OWNED } from './owner.decorator.js';
import type { PublicOptions } from './public.decorator.js';
import { securedChecks } from './secured-checks.js';
import type { SecuredRule } from './secured-rule.js';

/** A handler with everything that the guard needs to decide on it. */
export interface Route {
  readonly handler: Handler;
  readonly access: 'public' | 'checked' | 'inherited';
  /** For a public route: what becomes of credentials. */
  readonly credentials?: 'ignore' | 'accept' | 'rejectInvalid' | undefined;
  readonly hasOtherCredential?: SecuredMark['hasOtherCredential'];
  readonly checks: readonly Check[];
  /** Whether some of `checks` also run around the handler. */
  readonly checksLate: boolean;
  readonly description: string;
  readonly additions: readonly Addition[];
  /** Whether anything has to run around the handler. */
  readonly isWrapped: boolean;
}

type Rule = Omit<Route, 'additions' | 'isWrapped'>;

export interface RuleSettings {
  readonly defaultRule: SecuredRule | undefined;
  readonly configured: ConfiguredMarks;
}

/** Turns decorators into checks, once, and records every mistake on the way. */
export class RuleCompiler {
  private readonly defaultChecks: readonly Check[];
  private readonly namesakes = new Map<string, number>();

  constructor(
    private readonly settings: RuleSettings,
    private readonly environment: CompilerEnvironment,
  ) {
    this.defaultChecks = settings.defaultRule ? securedChecks(settings.defaultRule, environment) : [];
  }

  get defaultRule(): string {
    return describe(this.defaultChecks);
  }

  compile(handler: Handler): Route {
    const { problems, additions: compilers } = this.environment;
    const { access, credentials, hasOtherCredential, checks, checksLate, description } = this.ruleOf(handler);
    const name = `${routeName(handler)} ${handler.name}`;
    const ordinal = (this.namesakes.get(name) ?? 0) + 1;
    this.namesakes.set(name, ordinal);
    const site = { handler, id: `${name} ${ordinal}`, anonymous: credentials === 'ignore', problems };
    const additions = compilers.flatMap((compile) => compile(site));
    const isWrapped =
      checksLate || handler.streams === true || additions.some((each) => 'outer' in each || 'inner' in each);
    // One shape for all routes, which keeps the guard's reads of them fast.
    return { handler, access, credentials, hasOtherCredential, checks, checksLate, description, additions, isWrapped };
  }

  private ruleOf(handler: Handler): Rule {
    const { problems } = this.environment;
    const marks = effectiveMarks(handler, this.settings.configured, problems);
    const bindings = handler.parameters.map(({ data }) => data).filter((data) => ClaimBinding.is(data));
    const bindingChecks = bindings.map((binding) => binding.compile(handler.name, problems));
    const needsClaim = bindings.some(({ required }) => required);
    if (needsClaim && marks.opening?.onMethod) {
      problems.add(
        handler.name,
        '@Public() and a required @BindClaim contradict each other. Add { optional: true } or a default.',
      );
    }
    const unchecked = { handler, checks: [], checksLate: false };
    const restricted = marks.restrictions.length > 0 || needsClaim;
    this.checkOwned(handler, marks);

    if (!restricted && marks.opening) return { ...unchecked, access: 'public', ...this.opening(marks.opening) };
    if (!restricted && handler.followsParent)
      return { ...unchecked, access: 'inherited', description: 'as its parent' };
    const checks = this.checksOf(handler, marks, bindingChecks);
    const [first] = marks.restrictions;
    return {
      handler,
      access: 'checked',
      hasOtherCredential:
        first?.mark.kind === 'secured' && checks.length === 0 ? first.mark.hasOtherCredential : undefined,
      checks,
      checksLate: checks.some((check) => this.runsLate(check, handler)),
      description: describe(checks),
    };
  }

  private runsLate(check: Check, handler: Handler): boolean {
    if ('testResult' in check) return true;
    if (handler.transport !== 'http') return 'retest' in check && hasInterceptors(handler);
    const mayChangeBody =
      hasInterceptors(handler) || (this.environment.hasGlobalInterceptors === true && handler.verb !== 'GET');
    return ('retest' in check || check.mayReadBody === true) && mayChangeBody;
  }

  private opening({ mark, place }: NonNullable<EffectiveMarks['opening']>): Pick<Route, 'credentials' | 'description'> {
    const options = new OptionReader<PublicOptions>(
      mark.options,
      ['rejectInvalid'],
      `${place}: @Public`,
      this.environment.problems,
    );
    if (options.boolean('rejectInvalid'))
      return { credentials: 'rejectInvalid', description: 'public, but a bad token is refused' };
    return {
      credentials: mark.anonymous ? 'ignore' : 'accept',
      description: mark.checks ? `public; checks ${mark.checks} itself` : 'public',
    };
  }

  // Owner checks come last, because they may load an entity and so reveal whether it exists.
  private checksOf(handler: Handler, { restrictions }: EffectiveMarks, bindingChecks: readonly Check[]): Check[] {
    const { environment } = this;
    const { problems } = environment;
    const marks = restrictions.map(({ mark }) => mark);
    // A decorator on a parameter only narrows: adding one must not lift the default rule.
    const hasRule = marks.some(({ kind }) => kind !== 'match-claim');
    // A handshake has no payload. An @Owner on the gateway's class is for its messages.
    const owners = restrictions.flatMap(({ mark, place }) =>
      mark.kind === 'owner' && (handler.verb !== CONNECT || place.includes('.')) ? [mark] : [],
    );
    return [
      ...(hasRule ? [] : this.defaultChecks),
      ...restrictions.flatMap(({ mark, place }) =>
        mark.kind === 'secured' ? securedChecks(mark.read(place, problems), environment) : [],
      ),
      ...marks.filter((mark) => mark.kind === 'match-claim').map((mark) => matchClaimCheck(mark, handler, problems)),
      ...bindingChecks,
      ...owners.map((mark) => ownerCheck(mark, handler, environment)),
    ].filter((check) => check !== undefined);
  }

  private checkOwned(handler: Handler, { restrictions }: EffectiveMarks): void {
    if (!handler.parameters.some(({ data }) => data === OWNED)) return;
    if (restrictions.some(({ mark }) => mark.kind === 'owner' && ownerForm(mark) === 'entity')) return;
    this.environment.problems.add(handler.name, '@Owned() has nothing to inject. Add @Owner({ entity, entityField }).');
  }
}

function describe(checks: readonly Check[]): string {
  return [...new Set(checks.map(({ description }) => description))].join('; ') || 'signed in';
}
