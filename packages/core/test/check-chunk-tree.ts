import type { Chunk } from '../src/tree/chunk.js';
import type { ChunkTree } from '../src/tree/chunk-tree.js';

/** Throws unless a tree keeps its invariants, and returns its height. */
export function checkChunkTree(tree: ChunkTree<unknown>): number {
  const { root, first, last, chunk: cursor, start: cursorStart } = tree['_spine'];
  const sizes = tree['_sizes'];
  const starts = new Map<Chunk, number>();
  let count = 0;

  function visit(node: Chunk, parent: Chunk | undefined): void {
    const { height, entries } = node;
    const most = height > 0 ? sizes.children : sizes.items;
    const least = parent ? most / 4 : height > 0 ? 2 : 0;
    const start = count;
    ensure(node.parent === parent, 'each node to know its parent');
    ensure(!parent || height === parent.height - 1, 'all chunks at one depth');
    ensure(entries.length >= least && entries.length <= most, 'no node too empty or too full');
    if (height > 0) {
      for (const child of entries as Chunk[]) visit(child, node);
    } else {
      starts.set(node, start);
      count += entries.length;
    }
    ensure(node.size === count - start, 'each node to count the items below it');
  }

  visit(root, undefined);
  const chunks = [...starts.keys()];
  ensure(count === tree.length, 'the length to count every item');
  ensure(first === chunks[0] && last === chunks.at(-1), 'the end chunks to be known');
  ensure(starts.get(cursor) === cursorStart, 'the cursor at the start of a chunk of the tree');
  return root.height;
}

function ensure(holds: boolean, expected: string): void {
  if (!holds) throw new Error(`Cannot trust the tree: expected ${expected}`);
}
