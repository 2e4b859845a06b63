import { code, table } from './markdown.js';
import { commentOf, literalOf } from './types.js';

export function errors() {
  const rows = literalOf('src/core/error-codes.ts', 'ERRORS').properties.map((entry) => {
    const { text, remedy, see } = commentOf(entry);
    if (!remedy) throw new Error(`The comment of ${entry.name.text} needs a @remedy.`);
    const more = see ? ` [More](${see.replace('docs/', '')})` : '';
    return [entry.initializer.elements[0].text, code(entry.name.text), text, remedy + more];
  });
  return table(['Status', '`errorCode`', 'Cause', 'What to do'], rows);
}
