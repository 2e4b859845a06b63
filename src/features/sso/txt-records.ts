import { Resolver } from 'node:dns/promises';
import { withDeadline } from '../../core/deadline.js';
import { asList, dataReader } from '../../core/values.js';
import type { DomainRow } from './sso-tables.js';
import type { Domain } from './sso.js';

const TIMEOUT_MS = 8_000;

export function recordOf({ name, proof }: Pick<DomainRow, 'name' | 'proof'>): Domain['record'] {
  return { name: `_sso-verification.${name}`, value: `sso-verification=${proof}` };
}

/** Asks the DNS whether a domain's proof is published. */
export class TxtRecords {
  private readonly resolver = new Resolver({ timeout: 2_000, tries: 2 });

  constructor(private readonly resolveTxt: ((name: string) => unknown) | undefined) {}

  /** `unknown` says that no name server has answered, which proves nothing either way. */
  async stateOf(domain: DomainRow): Promise<'found' | 'missing' | 'unknown'> {
    const { name, value } = recordOf(domain);
    try {
      const asking = Promise.resolve(this.resolveTxt ? this.resolveTxt(name) : this.resolver.resolveTxt(name));
      const records = asList(await withDeadline(asking, TIMEOUT_MS, 'the name server'));
      // A long record comes in pieces, and some control panels store the quotes that were typed around one.
      const texts = records.map((record) =>
        asList(record)
          .join('')
          .trim()
          .replace(/^"(.*)"$/, '$1'),
      );
      return texts.includes(value) ? 'found' : 'missing';
    } catch (error) {
      return /^(ENOTFOUND|ENODATA)$/.test(String(dataReader('code')(error))) ? 'missing' : 'unknown';
    }
  }
}
