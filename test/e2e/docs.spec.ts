import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { anchorOf } from '../../scripts/reference/markdown.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = [
  ...['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((path) => ({
  path,
  text: readFileSync(join(root, path), 'utf8'),
}));
// Those of the tutorial are one application, which has a test of its own.
const samples = pages
  .filter(({ path }) => path !== 'docs/tutorial.md')
  .flatMap(({ path, text }) =>
    [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => ({
      name: `${basename(path, '.md')}-${index + 1}.ts`,
      code,
    })),
  );

// A module augmentation changes the types of every file compiled with it.
it.each([
  ['plain', false],
  ['augmenting', true],
])(
  'compiles the %s samples against the built package',
  async (kind, augments) => {
    const folder = join(root, 'build', 'docs', kind);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const { name, code } of samples)
      if (code.includes('declare module') === augments) writeFileSync(join(folder, name), code);
    const config = {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: { rootDir: '.', noEmit: true },
      include: ['.'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const tsc = join(root, 'node_modules/@typescript/native/bin/tsc');
    const result = await new Promise((resolve) =>
      execFile(process.execPath, [tsc, '-p', folder], (error, output) => resolve({ failed: Boolean(error), output })),
    );
    expect(result).toEqual({ failed: false, output: '' });
  },
  120_000,
);

it('links only to files and headings that exist', () => {
  for (const { path, text } of pages) {
    for (const [link, file, heading] of text.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = join(root, file ? join(dirname(path), file) : path);
      expect([path, link, existsSync(target)]).toEqual([path, link, true]);
      if (heading) expect([path, link, anchorsOf(target).includes(heading)]).toEqual([path, link, true]);
    }
  }
});

function anchorsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) => anchorOf(title));
}

it('quotes only tests that exist', () => {
  const { text } = pages.find(({ path }) => path === 'docs/security.md');
  const quotes = [...text.matchAll(/\[([^\]]+)\]\(\.\.\/(test\/[^)]+)\)/g)];
  expect(quotes.length).toBeGreaterThan(50);
  expect(
    quotes.filter(([, title, file]) => !readFileSync(join(root, file), 'utf8').includes(title)).map(([link]) => link),
  ).toEqual([]);
});

it('lists every page of the manual once', () => {
  const { text } = pages.find(({ path }) => path === 'docs/README.md');
  const listed = [...text.matchAll(/^- \[[^\]]+\]\(([\w-]+\.md)\)/gm)].map(([, name]) => `docs/${name}`);
  expect([...listed, 'docs/README.md'].sort()).toEqual(
    pages
      .map(({ path }) => path)
      .filter((path) => path.startsWith('docs/'))
      .sort(),
  );
});
