import type { Fields } from '../../core/values.js';
import { linesOf } from '../files/text-source.js';
import type { System } from './system.js';

/** Lines of `name:hash`. */
export const htpasswd: System = {
  marks: [],
  columns: 'name hash',
  rows: (text, head) =>
    /^\s*"?[^\s:,;{"][^:,;\n]*:[!*]?(\$\w+\$|\{SHA\})/m.test(head.slice(0, 5_000))
      ? async function* () {
          for await (const lines of linesOf(text))
            yield lines
              .filter(([each]) => !/^"?#/.test(each))
              .map(([each, line]) => ({ line, fields: fieldsIn(each) }));
        }
      : undefined,
  reader: () => (cells) => {
    const hash = cells.text('hash');
    // A mark before the hash is the custom for locking a name.
    return {
      username: cells.text('name'),
      emailVerified: false,
      passwordHash: hash?.replace(/^[!*]+/, '') || undefined,
      disabled: /^[!*]/.test(hash ?? ''),
    };
  },
};

function fieldsIn(line: string): Fields | string {
  const [name, hash] = line.replace(/^"(.*)"$/, '$1').split(':');
  return hash ? { name, hash } : 'it is not name:hash';
}
