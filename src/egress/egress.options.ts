import type { MaybeAsync } from '../core/maybe-async.js';
import { type OptionReader, toTextList } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { isList } from '../core/values.js';

/** Where the addresses that customers give may lead. By default that is to public hosts, over HTTPS. */
export interface EgressOptions {
  /** Hosts that may be private and use plain HTTP, such as `127.0.0.1` in tests. One with a port allows only that port. */
  allowHosts?: readonly string[];
  /** Returns the IP addresses of a host. Default: the DNS servers of the system. */
  resolve?: (hostname: string) => MaybeAsync<readonly string[]>;
}

export interface EgressSettings {
  readonly allowHosts: ReadonlySet<string>;
  readonly resolve: EgressOptions['resolve'];
}

export function readEgress(root: OptionReader<{ egress?: unknown }>): EgressSettings {
  const options = root.section<EgressOptions>('egress', ['allowHosts', 'resolve']);
  const hosts = options.read('allowHosts', (value) =>
    isList(value) && value.length === 0 ? [] : toTextList(value).map(toHost),
  );
  return { allowHosts: new Set(hosts), resolve: options.callback('resolve') };
}

export function isAllowed({ allowHosts }: EgressSettings, { hostname, port, protocol }: URL): boolean {
  return allowHosts.has(hostname) || allowHosts.has(`${hostname}:${port || (protocol === 'https:' ? '443' : '80')}`);
}

function toHost(text: string): string {
  const [, name = '', port = ''] =
    /^([^\s/@*:?#]+|\[[\da-f:.]+\])(:\d+)?$/i.exec(text === '::1' ? '[::1]' : text) ?? [];
  if (URL.canParse(`http://${name}`)) return new URL(`http://${name}`).hostname + port;
  throw new InvalidValue(`${quote(text)} is not a host. Write it as in 'hooks.internal' or '127.0.0.1:8080'.`);
}
