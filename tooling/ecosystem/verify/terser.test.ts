// Each class as an application ships it: shaken by a bundler, and then minified as hard as terser allows.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { minify } from 'terser';
import { describe, expect, it } from 'vitest';
import { effect, reactive } from 'vue';
import { call, EDITS, methodsOf, READS } from '../../conformance/suite/members.js';

async function shipped(contents) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const options = { stdin: { contents, resolveDir }, bundle: true, format: 'esm', write: false };
  const { outputFiles } = await build(options);
  const compress = { pure_getters: true, passes: 2 };
  const { code } = await minify(outputFiles[0].text, { module: true, compress });
  return { code, exports: await import(`data:text/javascript,${encodeURIComponent(code)}`) };
}

/** A module whose `make` gives a collection, and a function that adds an item to it. */
const program = (from, names, body) =>
  `import { ${names} } from '@coll/${from}';
   export function make(wrap = (value) => value, items = [1, 2, 3, 4]) { ${body} }`;

const own = (from, name, args, add) => [
  name,
  from,
  program(from, name, `const c = wrap(${args}); return [c, (n) => c.${add}];`),
];
const list = (name, from = 'list') => own(from, name, `new ${name}(items)`, 'push(n)');
const map = (from, name, args) => own(from, name, `new ${name}(${args})`, 'set(n, n)');
const derived = (from, source, name, args) => [
  name,
  from,
  program(
    from,
    `${source}, ${name}`,
    `const source = wrap(new ${source}(${from === 'keyed' ? '(n) => n, ' : ''}items));
     return [wrap(${args}), (n) => source.push(n)];`,
  ),
];

const SEQUENCES = [
  ...['List', 'ChunkedList', 'Collection', 'Int32List'].map((name) => list(name)),
  list('Deque', 'ring-queue'),
  list('PriorityQueue', 'ring-queue'),
  own('list', 'listOver', 'listOver(items)', 'push(n)'),
  own('list', 'SortedList', 'new SortedList(items)', 'add(n)'),
  own(
    'ring-queue',
    'BoundedQueue',
    'new BoundedQueue({ limit: 9 })); c.pushAll((items)',
    'push(n)',
  ),
  own('keyed', 'KeyedCollection', 'new KeyedCollection((n) => n, items)', 'push(n)'),
  derived('list', 'List', 'readonlyView', 'readonlyView(source)'),
  derived('keyed', 'KeyedCollection', 'Query', 'new Query(source)'),
  derived('keyed', 'KeyedCollection', 'SortedIndex', 'new SortedIndex(source, (n) => n)'),
  derived('keyed', 'KeyedCollection', 'GroupIndex', 'new GroupIndex(source, () => 0).get(0)'),
];
const MAPS = [
  map('keyed', 'SortedMap', ''),
  map('ring-queue', 'PriorityMap', ''),
  map('cache', 'MemoryCache', '{ limit: 9 }'),
];

function outcome(collection, name) {
  try {
    return call(collection, name, 100);
  } catch (error) {
    return error.message;
  }
}

describe.each(SEQUENCES)('%s', (_, from, source) => {
  it('does alone all that it does beside the shared loops', async () => {
    const alone = await shipped(source);
    const whole = await shipped(`${source} export * as kit from '@coll/core/kit';`);
    // Minifying changes the name that a collection is shown under.
    const names = methodsOf(whole.exports.make()[0]).filter(
      (name) => (name in READS || name in EDITS) && !String(name).includes('inspect'),
    );
    const run = ({ exports }) => names.map((name) => [name, outcome(exports.make()[0], name)]);
    expect(names.length).toBeGreaterThan(8);
    expect(run(alone)).toEqual(run(whole));
  });
});

describe.each([...SEQUENCES, ...MAPS])('%s behind Vue', (_, from, source) => {
  it('reruns each effect that has read it', async () => {
    const [collection, add] = (await shipped(source)).exports.make(reactive);
    const reads = [
      () => collection.length ?? collection.size,
      () => [...collection],
      ...['first', 'last', 'toJSON']
        .filter((name) => name in collection)
        .map((name) => () => collection[name]()),
      ...['has', 'includes']
        .filter((name) => name in collection)
        .map((name) => () => collection[name](0)),
    ];
    const seen = [];
    reads.forEach((read, i) => effect(() => (seen[i] = read())));
    add(0);
    expect(seen).toEqual(reads.map((read) => read()));
  });
});

it('reruns an effect that has read a pool', async () => {
  const { RingPool } = (await shipped("export * from '@coll/pool';")).exports;
  const pool = reactive(new RingPool({ create: () => ({}), limit: 2 }));
  const seen = [];
  effect(() => seen.push(pool.length));
  pool.obtain();
  pool.commit();
  expect(seen).toEqual([0, 1]);
});

it('ships the loops once for a class', async () => {
  const { code } = await shipped("export { List } from '@coll/list';");
  expect(code.split('Cannot reduce no items')).toHaveLength(2);
});

it('gives the kit’s bases every read method, and the lists as their instances', async () => {
  const { exports } = await shipped(`export { List } from '@coll/list';
    export { Loops, ReorderableSequence } from '@coll/core/kit';`);
  const { List, Loops, ReorderableSequence } = exports;
  class Squares extends ReorderableSequence {
    length = 3;
    _item = (index) => index ** 2;
    _stamp = () => 0;
  }
  expect([new Squares().map(String), [...new Squares()]]).toEqual([
    ['0', '1', '4'],
    [0, 1, 4],
  ]);
  for (const Base of [Loops, ReorderableSequence]) expect(new List()).toBeInstanceOf(Base);
});

it('keeps the two places at which a buffer makes its arrays', async () => {
  const { code } = await shipped("export { copySlots } from '@coll/core/kit';");
  expect(code).toMatch(/\?new Array\(\w+\):new globalThis\.Array\(\w+\)/);
});
