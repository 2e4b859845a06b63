// Writes the tables of the reference from the definitions in the source. With --check, it fails if they differ.
import { readFileSync } from 'node:fs';
import { writeGenerated } from './generated-files.js';

const PAGES = {
  'docs/options.md': 'options',
  'docs/endpoints.md': 'endpoints',
  'docs/event-types.md': 'events',
  'docs/errors.md': 'errors',
};
const GENERATED = /(?<=<!-- generated -->\n)[^]*(?=<!-- end -->)/;

for (const [page, name] of Object.entries(PAGES)) {
  const tables = await (await import(`./reference/${name}.js`))[name]();
  const text = readFileSync(page, 'utf8');
  if (!GENERATED.test(text)) throw new Error(`${page} has lost the comments between which its tables go.`);
  writeGenerated(
    page,
    text.replace(GENERATED, () => `\n${tables}\n\n`),
    'npm run reference',
  );
}
