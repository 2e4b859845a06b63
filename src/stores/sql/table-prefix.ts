import { IdentifierNode, type KyselyPlugin, OperationNodeTransformer } from 'kysely';
import { DEFAULT_PREFIX } from '../store.options.js';

export function prefixed(name: string, prefix: string): string {
  return name.startsWith(DEFAULT_PREFIX) ? prefix + name.slice(DEFAULT_PREFIX.length) : name;
}

/** Queries and migrations say `auth_` for tables, indexes and constraints, and for no column. This renames them all. */
export function prefixPlugins(prefix: string): KyselyPlugin[] {
  if (prefix === DEFAULT_PREFIX) return [];
  const renamer = new (class extends OperationNodeTransformer {
    protected override transformIdentifier({ name }: IdentifierNode): IdentifierNode {
      return IdentifierNode.create(prefixed(name, prefix));
    }
  })();
  return [
    {
      transformQuery: ({ node }) => renamer.transformNode(node),
      transformResult: ({ result }) => Promise.resolve(result),
    },
  ];
}
