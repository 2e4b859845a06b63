import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from './places.js';

/** The headings and links of the manual's list of pages. */
export function sidebar() {
  const parts = [];
  let group;
  for (const line of readFileSync(join(ROOT, 'docs/README.md'), 'utf8').split('\n')) {
    const [, level, title] = /^(##+) (.*)/.exec(line) ?? [];
    const [, text, file] = /^- \[(.*?)\]\((.*?)\.md\)/.exec(line) ?? [];
    if (level === '##') parts.push((group = { text: title, items: [] }));
    else if (level) parts.at(-1).items.push((group = { text: title, collapsed: true, items: [] }));
    else if (file) group.items.push({ text, link: posix.join('/docs', file) });
  }
  return parts;
}
