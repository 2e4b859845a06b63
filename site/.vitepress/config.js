// The site is made of the repository's own Markdown files, which also read well without it.
import { readdirSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { checkLinks } from './check-links.js';
import { diagrams, sourceLinks } from './markdown.js';
import { OUT, packageFile, ROOT } from './places.js';
import { sidebar } from './sidebar.js';

const base = process.env.DOCS_BASE ?? '/';

export default defineConfig({
  title: 'nestjs-secured',
  description: 'Accounts, sign-in and access rules for NestJS',
  base,
  srcDir: ROOT,
  srcExclude: readdirSync(ROOT, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'docs')
    .map(({ name }) => `${name}/**`),
  rewrites: { 'README.md': 'index.md', 'docs/README.md': 'docs/index.md' },
  outDir: OUT,
  cacheDir: `${OUT}-cache`,
  // The tutorial leads to the reader's own application.
  ignoreDeadLinks: 'localhostLinks',
  markdown: {
    // Anchors are the same as on GitHub.
    anchor: { slugify: (title) => slug(title) },
    // Braces are text here, and never attributes.
    attrs: { disable: true },
    config: (markdown) => markdown.use(sourceLinks).use(diagrams),
  },
  themeConfig: {
    nav: [
      { text: 'Tutorial', link: '/docs/tutorial' },
      { text: 'Manual', link: '/docs/' },
      { text: 'Options', link: '/docs/options' },
      { text: 'Errors', link: '/docs/errors' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    // An error code is one word.
    search: {
      provider: 'local',
      options: { miniSearch: { options: { tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u) } } },
    },
  },
  vite: {
    // The pages lie outside this folder, and would not find its packages.
    resolve: { alias: [{ find: /^vue(\/server-renderer)?$/, replacement: `${packageFile('vue')}$1` }] },
    // Mermaid is large, and is loaded only by a page that has a diagram.
    build: { chunkSizeWarningLimit: 2_000 },
    ssr: { external: ['mermaid'] },
  },
  buildEnd: () => checkLinks(OUT, base),
});
