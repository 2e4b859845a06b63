import { type Abstract, createParamDecorator } from '@nestjs/common';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { Pipe } from '../../identity/caller.decorators.js';
import type { Role } from '../../identity/role-model.js';
import type { AccessContext } from '../condition.js';
import { declaring, type RuleDecorator } from '../declarations.js';
import { ownedEntity } from './owned-entity.js';

/** What the condition of an `@Owner` decides on. */
export interface OwnerContext extends AccessContext {
  /** The loaded entity, or the item of the result. */
  readonly entity?: unknown;
}

export interface OwnerOptions<Service = unknown> {
  /** The path parameter, query parameter or body field that names the owner; with `entity`, the entity's id. */
  field?: string;
  /** A dotted path in the body that names the owner. */
  requestField?: string;
  /** The provider that loads the entity; or a TypeORM entity class, a Mongoose model or its schema class. */
  entity?: Abstract<Service>;
  /** A dotted path to the owner in the entity; without `entity`, in the handler's result. */
  entityField?: string;
  /** Default: `service.findOne(id)`. */
  find?: (service: Service, id: string) => unknown;
  /** What identifies the caller: a field of the Principal, a field that `toUser` adds, or a claim. Default: `id`. */
  principalField?: string;
  /** Roles that pass without being the owner. */
  bypassRoles?: Role | readonly Role[];
  /** Whether `roles.admin` passes without being the owner. Default: `true`. */
  adminBypass?: boolean;
  /** No role passes without being the owner. */
  strict?: boolean;
  /** Must return `true` as well, for owners and bypassing roles alike. */
  condition?: (context: OwnerContext) => MaybeAsync<boolean>;
  /** `404` answers a stranger as if the thing did not exist. */
  statusCode?: 403 | 404;
}

/**
 * Requires the caller to own what the request names, what a provider loads, or what the handler returns.
 *
 * @example
 * \@Owner('userId') @Get('users/:userId/orders')
 * \@Owner({ entity: PostsService, entityField: 'authorId' }) @Delete('posts/:id')
 */
export function Owner<Service = unknown>(fieldOrOptions: string | OwnerOptions<Service>): RuleDecorator {
  return declaring({ kind: 'owner', argument: fieldOrOptions });
}

/** The data of an `@Owned()` parameter, by which the compiler knows it. */
export const OWNED = 'nestjs-secured:owned';

const owned = createParamDecorator((_: unknown, context) => ownedEntity(context));

/**
 * Injects the entity that `@Owner({ entity })` loaded.
 *
 * @example
 * remove(@Owned() post: Post) {}
 */
export function Owned(...pipes: Pipe[]): ParameterDecorator {
  return owned(OWNED, ...pipes);
}
