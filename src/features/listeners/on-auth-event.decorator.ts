const ACTIONS = 'nestjs-secured:on-auth-event';

/**
 * Has a provider's method called with each `AuditEvent` of these actions, at least once, as a job on any instance. If it throws,
 * it is called again. An action may end in `*`.
 *
 * @example
 * \@OnAuthEvent('auth.member_remove') async clear({ organizationId, userId }: AuditEvent) {}
 */
export function OnAuthEvent(...actions: [string, ...string[]]): MethodDecorator {
  return (prototype, method) => {
    Reflect.defineMetadata(ACTIONS, [...(actionsOf(prototype, method) ?? []), ...actions.flat()], prototype, method);
  };
}

/** Returns undefined for a method that is no listener. */
export function actionsOf(prototype: object, method: string | symbol): unknown[] | undefined {
  return Reflect.getMetadata(ACTIONS, prototype, method) as unknown[] | undefined;
}
