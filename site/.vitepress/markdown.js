// Two plugins of markdown-it.
import { posix } from 'node:path';

const IS_PAGE = /^(docs\/)?[\w-]+\.md$/;
const SOURCE_URL = process.env.DOCS_SOURCE_URL?.replace(/\/?$/, '/');

/** Leads a link to a README to its folder's page, and one to any other file of the repository to `DOCS_SOURCE_URL`. */
export function sourceLinks(markdown) {
  markdown.core.ruler.push('source-links', ({ tokens, env }) => {
    for (const { children } of tokens)
      for (const [index, token] of (children ?? []).entries()) {
        const [, target, anchor] = (token.type === 'link_open' && /^([^:#]+)(#.*)?$/.exec(token.attrGet('href'))) || [];
        if (!target) continue;
        const file = posix.join(posix.dirname(env.relativePath), target);
        if (IS_PAGE.test(file)) token.attrSet('href', `/${file.replace('README.md', 'index.md')}${anchor ?? ''}`);
        else if (SOURCE_URL) token.attrSet('href', SOURCE_URL + file);
        else {
          Object.assign(token, { type: 'source_open', tag: 'span', attrs: [['title', file]] });
          Object.assign(
            children.slice(index).find(({ type }) => type === 'link_close'),
            { type: 'source_close', tag: 'span' },
          );
        }
      }
  });
}

/** Leaves a block of Mermaid to the theme's component. */
export function diagrams(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) =>
    tokens[index].info === 'mermaid'
      ? `<Diagram source="${markdown.utils.escapeHtml(tokens[index].content)}" />`
      : fence(tokens, index, ...rest);
}
