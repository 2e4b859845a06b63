// VitePress checks that a linked page exists. This also checks anchors, pictures and the sidebar, in what it has built.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'https://site.invalid';

export function checkLinks(folder, base) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  const pages = new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  const broken = [];
  let count = 0;
  for (const [name, html] of pages)
    for (const [, address] of html.matchAll(/<(?:a|img)\b[^>]* (?:href|src)="([^"]*)"/g)) {
      const { origin, pathname, hash } = new URL(address, ORIGIN + base + name);
      if (origin !== ORIGIN) continue;
      count++;
      const file = pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html');
      const isThere = hash
        ? pages.get(file)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
        : existsSync(join(folder, file));
      if (!isThere) broken.push(`${name}: ${address}`);
    }
  if (broken.length > 0) throw new Error(`These links lead nowhere:\n${broken.join('\n')}`);
  console.log(`Checked ${count} links on ${pages.size} pages, which are in ${folder}.`);
}
