import type { Collection } from '@tanstack/db';

/**
 * A collection of TanStack DB, and a function that replaces a row. It is fed as by a server, which
 * is its shortest way in, and makes its own indexes.
 */
export async function synced<T extends { id: string | number }>(
  rows: T[],
): Promise<[Collection<T, T['id']>, (row: T) => void]> {
  const db = await import('@tanstack/db');
  let update: (row: T) => void;
  const collection = db.createCollection<T, T['id']>({
    getKey: (row) => row.id,
    autoIndex: 'eager',
    defaultIndexType: db.BTreeIndex,
    defaultStringCollation: { stringSort: 'lexical' },
    sync: {
      rowUpdateMode: 'full',
      sync({ begin, write, commit, markReady }) {
        begin();
        for (const value of rows) write({ type: 'insert', value });
        commit();
        markReady();
        update = (value) => {
          begin();
          write({ type: 'update', value });
          commit();
        };
      },
    },
  });
  return [collection, (row) => update(row)];
}
