import { defer, mergeMap, tap } from 'rxjs';
import { type Call, type Check, firstRefusal, NO_EVENT, STRANGER, type Verdict } from '../access/check.js';
import { isAudited, noteOrganization } from '../access/member/call-organization.js';
import { keepOwned } from '../access/owner/owned-entity.js';
import type { RequestField } from '../access/owner/request-field.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import { InvalidValue } from '../core/problems.js';
import { isList, isRecord, pathReader, propertyReader } from '../core/values.js';
import type { PolicyField } from './adapter.js';
import type { CompiledPolicy } from './compiled-policy.js';
import { admit, keyIn, PolicyFilter } from './decisions.js';
import { foresee } from './evaluate.js';
import { sentReader, type Viewer } from './operands.js';
import type { PolicyUse } from './policy-check.js';
import type { PolicySet } from './policy-set.js';
import { handOver } from './policy.decorators.js';
import { hideFields, rowsIn } from './results.js';
import { type Cell, cellReader } from './values.js';
import { orUnmetDemand } from './withheld.js';
import { type Body, Write } from './writes.js';

type Behaviour = Omit<Check, 'description'>;

const READS = ['GET', 'HEAD', 'QUERY', 'FIELD', 'REFERENCE', 'SUBSCRIPTION'];

/** What one `@Can` or `@Allowed` does at a call. */
export class Enforcement {
  private hasWarned = false;

  constructor(
    private readonly set: PolicySet,
    private readonly policy: CompiledPolicy,
    private readonly use: PolicyUse,
  ) {}

  behaviour(): Behaviour {
    const { set, use } = this;
    const { handler, index, id } = use;
    if (
      handler.parameters.some(({ source }) => source === 'response') &&
      (index !== undefined || this.policy.reads.size > 0)
    )
      throw new InvalidValue(
        'must see the result, and this handler sends its own. Return it, with @Res({ passthrough: true }).',
      );
    const sent = [...set.reliances.sent].map(sentReader);
    return {
      ...(index !== undefined ? this.filtering(index) : id ? this.loading(id) : this.creating()),
      ...((set.hidesFields || handler.streams) && { mapResult: (call, result) => this.show(call, result) }),
      observe: ({ principal: { id, roles } }) => ({ id, roles }),
      variesBy: async (call) => {
        const viewer = await this.viewerOf(call);
        const held = [...(viewer.memberships ?? [])].map(([id, { role, permissions, teams }]) => [
          id,
          role,
          permissions,
          teams,
        ]);
        return [held.sort(), [...(viewer.withheld?.keys() ?? [])].sort(), sent.map((read) => read(viewer.sent))];
      },
    };
  }

  /** The field that names a row's organization, if the handler's audit event needs that. */
  private get auditedField(): PolicyField | undefined {
    return isAudited(this.use.handler) ? this.set.organizationFieldOf(this.policy.rows.adapter) : undefined;
  }

  private filtering(index: number): Behaviour {
    const { policy, use } = this;
    return {
      test: () => undefined,
      foresee: () => true,
      explain: async (call) => {
        const branches = policy.openBranches(use.action, await this.viewerOf(call));
        return branches.length > 0
          ? `${use.action} may be allowed by: ${branches.join('; ')}`
          : `${use.action} is allowed for no row`;
      },
      around: (call, next, refuse) =>
        defer(async () => PolicyFilter.of(policy, policy.rule(use.action), await this.viewerOf(call))).pipe(
          mergeMap((filter) => {
            const requireUse = (): void => {
              // Each event of a stream is judged instead.
              if (filter.isUsed || use.handler.streams) return;
              throw refuse(
                new AuthError('filter_unused', {
                  detail: `${use.handler.name} has answered without calling where() or keep() of its filter`,
                }),
              );
            };
            handOver(call.context, index, filter);
            return next().pipe(tap({ next: requireUse, complete: requireUse }));
          }),
        ),
    };
  }

  private loading(id: RequestField): Behaviour {
    const { set, policy, use } = this;
    const writes = use.body !== false && !READS.includes(use.handler.verb);
    const findsByBody = id.isInBody || [...set.reliances.sent].some((path) => path.startsWith('body.'));
    const rule = policy.admission(use.action);
    const field = this.auditedField;
    const organizationOf = field && cellReader(policy.rows.adapter, field);
    return {
      mayReadBody: true,
      foresee: ({ principal }) => foresee(rule, principal),
      test: async (call) => {
        // Otherwise an upload for a row of someone else is refused before it is received.
        if (findsByBody) call.noteBodyRead?.();
        const viewer = await this.viewerOf(call);
        const given = id.read(call.input);
        const note = organizationOf && ((found: object) => noteAmong(call, [organizationOf(found)]));
        const target = { id: given, request: call.request };
        const row = await admit(policy, use.action, target, viewer, note);
        if (row instanceof AuthError)
          return orUnmetDemand(row, viewer, (other) => admit(policy, use.action, target, other));
        keepOwned(call.context, row);
        call.noteBodyRead?.();
        // The handler might act on the row that was not checked.
        const rival = id.rival(call.input, given);
        if (rival) return new AuthError('field_denied', { detail: `the request has a second value, ${rival.where}` });
        return writes ? new Write(set, policy, viewer, this.bodyOf(call)).judgeChange(row) : undefined;
      },
      explain: async (call) => {
        const viewer = await this.viewerOf(call);
        const key = keyIn(policy, id.read(call.input));
        const { row } = key === undefined ? {} : await policy.rows.load(key, true, viewer, call.request);
        if (!row) return `${policy.name} has no such row`;
        const holds = async (each: typeof rule): Promise<boolean> => policy.rows.decide(each, row, viewer);
        return policy.explain((await holds(policy.actions.get('read') ?? true)) ? use.action : 'read', holds);
      },
    };
  }

  private creating(): Behaviour {
    const { set, policy } = this;
    const field = this.auditedField;
    const writesOf = (call: Call, viewer: Viewer): Write[] => {
      const { whole, stated } = this.bodyOf(call);
      // The path may name a field too, and then must not say something else than the body.
      const params = Object.entries(call.input.params ?? {}).filter(([name]) => name !== policy.rows.key.name);
      const bodies =
        isList(stated) && stated.length > 0
          ? stated.map((each) => ({ whole: each, stated: each }))
          : [{ whole, stated }];
      return bodies.map(
        (body) => new Write(set, policy, viewer, { ...body, whole: [body.whole, Object.fromEntries(params)] }),
      );
    };
    return {
      mayReadBody: true,
      foresee: ({ principal }) => foresee(policy.rule('create'), principal),
      test: async (call): Promise<Verdict> => {
        call.noteBodyRead?.();
        const viewer = await this.viewerOf(call);
        const writes = writesOf(call, viewer);
        const refusal = await firstRefusal(writes, (write) => write.judgeCreation());
        // The body is the caller's word, which must not put an event into the log of an organization that they are not in.
        const named = field && !refusal ? writes.map((write) => write.stated(field)) : [];
        if (named.every((id) => viewer.memberships?.has(String(id)))) noteAmong(call, named);
        return (
          refusal &&
          orUnmetDemand(refusal, viewer, async (other) =>
            firstRefusal(writesOf(call, other), (write) => write.judgeCreation()),
          )
        );
      },
      explain: async (call) => {
        const viewer = await this.viewerOf(call);
        const draft = writesOf(call, viewer)[0]?.draft();
        return policy.explain('create', async (rule) => draft?.holds(rule, viewer) ?? false);
      },
    };
  }

  /** Each event of a stream is judged with the rows and the memberships of its own time. */
  private async show(call: Call, result: unknown): Promise<unknown> {
    const { set, policy, use } = this;
    const viewer = await this.viewerOf(call);
    if (!use.handler.streams) return hideFields(set, policy, result, viewer);
    const named =
      use.id && (await admit(policy, use.action, { id: use.id.read(call.input), request: call.request }, viewer));
    if (named instanceof AuthError) throw named;
    // A server-sent event has an id of its own.
    const rows = rowsIn(
      set,
      policy,
      use.handler.transport === 'http' && isRecord(result) && 'data' in result ? result.data : result,
    );
    if (use.index !== undefined && rows.length === 0) {
      if (!this.hasWarned)
        log.warn(
          `${use.handler.name}: @Allowed left out an event that holds no row of ${policy.name} with its ${policy.rows.key.name}.`,
        );
      this.hasWarned = true;
      return NO_EVENT;
    }
    // Under @Can, an event may be about something else that has an id, such as a comment. Only a class tells.
    const judged = use.index === undefined ? rows.filter((row) => policy.rows.adapter.isRow?.(row)) : rows;
    const answers = await policy.rows.decideAll(policy.rule(use.action), judged, viewer);
    return answers.includes(false) ? NO_EVENT : hideFields(set, policy, result, viewer);
  }

  private bodyOf({ input: { body }, caller }: Call): Body {
    const { handler, body: path } = this.use;
    const hasArguments = handler.transport === 'graphql' || handler.transport === 'service';
    if (typeof path === 'string') {
      const stated = (handler.transport === 'service' ? propertyReader : pathReader)(path)(body);
      return { whole: stated, stated };
    }
    if (!hasArguments || !isRecord(body)) return { whole: body, stated: body };
    const whole = Object.fromEntries(Object.entries(body).filter(([, value]) => value !== caller.user));
    const [input, second] = new Set(
      Object.values(whole).filter((value) => isRecord(value) && !(value instanceof Date)),
    );
    return { whole, stated: input !== undefined && second === undefined ? input : whole };
  }

  private async viewerOf({ caller, input, request }: Call): Promise<Viewer> {
    const sent = { query: input.query, params: input.params, body: input.body, headers: request.headers };
    return this.set.viewer(caller === STRANGER ? undefined : caller.principal, sent);
  }
}

function noteAmong({ context }: Call, organizationIds: readonly Cell[]): void {
  for (const id of organizationIds) if (typeof id === 'string') noteOrganization(context, id);
}
