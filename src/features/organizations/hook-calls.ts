import type { Type } from '@nestjs/common';
import type { Actor } from '../../accounts/organizations-port.js';
import { log } from '../../core/log.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { Problems } from '../../core/problems.js';
import { reasonOf } from '../../core/quote.js';
import { type Fields, hasMethods } from '../../core/values.js';
import { getterOf, type ProviderFinder, type ProviderGetter } from '../../nest/provider-finder.js';
import type { Changes } from '../../stores/changes/changes.js';
import { ORGANIZATION_HOOKS, type OrganizationHooks } from './organization-hooks.js';

type Name = keyof OrganizationHooks;

/** Returns the arguments before the context. It is called only if the application has the hook, and within the change. */
type Arguments = () => MaybeAsync<unknown[]>;

/** Calls the application's hooks from within a change, each while no transaction is open. */
export class HookCalls {
  private readonly hooksFor: ProviderGetter | undefined;

  constructor(
    private readonly given: object | undefined,
    private readonly providers: ProviderFinder,
    private readonly changes: Changes,
  ) {
    this.hooksFor = given && getterOf(given, providers);
  }

  has(name: Name): boolean {
    const { given } = this;
    return typeof given === 'function' ? this.providers.has(given as Type, [name]) : hasMethods(given, name);
  }

  /** What the hook throws ends the change. Its answer counts only for these very arguments, so nothing that it has seen is outdated. */
  async ask(
    name: Name & `before${string}`,
    actor: Actor | undefined,
    argumentsOf: Arguments,
    facts: Fields = {},
  ): Promise<void> {
    if (!this.has(name)) return;
    const given = await argumentsOf();
    await this.changes.outside(JSON.stringify([name, given, facts]), () => this.call(name, actor, given, facts));
  }

  /** Runs the hook once the change is committed. */
  async tell(
    name: Name & `after${string}`,
    actor: Actor | undefined,
    argumentsOf: Arguments,
    facts: Fields = {},
  ): Promise<void> {
    if (!this.has(name)) return;
    const given = await argumentsOf();
    await this.changes.lastly(() =>
      this.call(name, actor, given, facts).catch((error: unknown) =>
        log.error(`organizations.hooks.${name} failed: ${reasonOf(error)}`),
      ),
    );
  }

  inspect(problems: Problems): void {
    const { given } = this;
    if (
      typeof given === 'function' &&
      !problems.attempt('organizations.hooks', () => this.providers.find(given as Type, []))
    )
      return;
    if (given && !ORGANIZATION_HOOKS.some((name) => this.has(name)))
      problems.add('organizations.hooks', `has none of the methods ${ORGANIZATION_HOOKS.join(', ')}.`);
  }

  private async call(name: Name, actor: Actor | undefined, given: unknown[], facts: Fields): Promise<void> {
    const hooks = (await this.hooksFor?.(actor?.request)) as Record<Name, (...all: unknown[]) => unknown>;
    await hooks[name](...given, { actorId: actor?.userId, request: actor?.request, ...facts });
  }
}
