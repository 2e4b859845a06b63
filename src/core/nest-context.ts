/** A Nest application, microservice or testing module. */
export interface NestContext {
  get(token: symbol, options: { strict: false }): unknown;
}
