import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const script = fileURLToPath(new URL('../suite/at-the-limit.js', import.meta.url));

function expectWhole(megabytes, ...args) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${megabytes}`, script, ...args],
    { encoding: 'utf8' },
  );
  expect(stdout, stderr).toBe('whole\n');
}

it.each([
  'List',
  'ChunkedList',
  'Collection',
  'listOver',
  'Uint8List',
  'Float64List',
  'KeyedCollection',
  'Deque',
  'BoundedQueue',
])(
  'under a memory cap, %s refuses an absurd size and an endless iterable, and is whole afterwards',
  (name) => expectWhole(700, 'absurd', name),
);

it.each(['List', 'ChunkedList', 'KeyedCollection', 'Deque'])(
  '%s holds exactly its limit, and still works there',
  (name) => expectWhole(1500, 'full', name),
);
