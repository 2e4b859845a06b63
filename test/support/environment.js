import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// Not those that tests replace, such as Date, fetch and the timers.
const BUILT_INS =
  `Array ArrayBuffer BigInt Boolean Buffer Error Function JSON Map Math Number Object Promise Proxy Reflect
  RegExp Set String Symbol TypeError Uint8Array WeakMap WeakSet isNaN parseInt`.split(/\s+/);

/** In Jest's sandbox, each read of a global is a call into Node. A constant of the same name and value spares that. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.getVmContext());
  }
}
