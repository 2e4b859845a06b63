import { sql as raw } from 'kysely';
import type { BulkStore } from '../bulk-store.js';
import type { TextColumn } from '../tables.js';
import { anyTable } from './schema.js';

const PAGE = 2_000;

/**
 * Reads a whole table, a page at a time and without a lock. `rewrite` returns a row's new text, null to delete the row, or
 * undefined to leave it.
 */
export async function rewriteRows(
  store: BulkStore,
  { table, key, column }: TextColumn,
  rewrite: (text: string) => string | null | undefined,
): Promise<void> {
  for (let after: unknown = ''; after !== undefined;) {
    const rows = await store.onDatabase((database) =>
      database.read((sql) =>
        anyTable(sql)
          .selectFrom(table)
          .select([key, column])
          .where(key, '>', after)
          .orderBy(key)
          .limit(raw.lit(PAGE))
          .execute(),
      ),
    );
    const changes = rows
      .map((row) => ({ id: row[key], text: rewrite(String(row[column])) }))
      .filter(({ text }) => text !== undefined);
    if (changes.length > 0)
      await store.onDatabase((database) =>
        database.write(async (sql) => {
          for (const { id, text } of changes)
            await (text === null
              ? anyTable(sql).deleteFrom(table).where(key, '=', id).execute()
              : anyTable(sql)
                  .updateTable(table)
                  .set({ [column]: text })
                  .where(key, '=', id)
                  .execute());
        }),
      );
    after = rows.length === PAGE ? rows.at(-1)?.[key] : undefined;
  }
}
