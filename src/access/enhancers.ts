/** The guards, interceptors, filters or middleware that Nest keeps under `key` on a class or a function. */
export function enhancersOf(key: string, target: object): unknown[] {
  return (Reflect.getMetadata(key, target) ?? []) as unknown[];
}

/** Once, however many applications in this process use the class. */
export function appendEnhancer(key: string, target: object, enhancer: unknown): void {
  Reflect.defineMetadata(key, [...enhancersOf(key, target).filter((each) => each !== enhancer), enhancer], target);
}

export function prependEnhancer(key: string, target: object, enhancer: unknown): void {
  Reflect.defineMetadata(key, [enhancer, ...enhancersOf(key, target).filter((each) => each !== enhancer)], target);
}
