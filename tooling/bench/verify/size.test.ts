import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { PACKAGES } from '../../release/packages.js';
import { CEILINGS, measureSize } from '../src/sizes.js';
import { BUNDLERS } from './bundlers.js';

/** The most that another bundler may make of a class, as a multiple of esbuild's bytes. */
const TOLERANCE = 1.15;

/** One class of each package. Node's own files would bring far more. */
const IN_NODE = ['List', 'SortedMap', 'Deque', 'AsyncPool', 'MemoryCache'];
const IN_BROWSERS = [
  ...IN_NODE,
  ...['SortedList', 'Collection', 'KeyedCollection', 'KeyedCollection, Query, Totals, select'],
  ...['BoundedQueue', 'Channel', 'PriorityQueue', 'PriorityMap', 'ObjectPool'],
];

/**
 * The exports that each one may bring, because it is built on them or throws them. A released class
 * never gains a newer one here, or its users would pay for what they do not use.
 */
const USES = {
  GrowthBuffer: ['doubling'],
  Collection: ['List'],
  BoundedQueue: ['QueueFullError'],
  Channel: ['ChannelClosedError'],
  Broadcast: ['ChannelClosedError'],
  receiveAny: ['ChannelClosedError'],
  KeyedCollection: ['DuplicateKeyError', 'MissingKeyError'],
  AsyncPool: ['PoolBusyError'],
  leftJoin: ['Query'],
  Replica: ['batchAll'],
  selectItem: ['select'],
  UniqueIndex: ['DuplicateKeyError'],
};

/** The other packages are built on these, so any of their exports may bring them. */
const STORAGE = ['GrowthBuffer', 'doubling'];

const built = Object.fromEntries(
  await Promise.all(
    PACKAGES.map(async (name) => [name, await import(`../../../packages/${name}/dist/index.js`)]),
  ),
);
/** One that several packages export is listed under the first. */
const EXPORTS = PACKAGES.flatMap((short) =>
  Object.entries(built[short]).map(([name, value]) => ({ name, value, from: `@coll/${short}` })),
).filter(({ name }, index, all) => all.findIndex((first) => first.name === name) === index);

/** The exports that a bundle declares. Bundlers tell names apart as `_List`, `List2` or `List$1`. */
function exportsIn(code) {
  const declared = new Set();
  const visit = (node) => {
    const isFunction = ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node);
    if ((isFunction || ts.isClassLike(node) || ts.isVariableDeclaration(node)) && node.name?.text)
      declared.add(node.name.text.replace(/^.*_(?=[a-z])|[$_]?\d+$/gi, ''));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest));
  return EXPORTS.map(({ name }) => name).filter((name) => declared.has(name));
}

it.each(CEILINGS)('keeps $name within $atMost bytes', async (ceiling) => {
  expect((await measureSize(ceiling)).bytes).toBeLessThanOrEqual(ceiling.atMost);
});

it('has a ceiling for every export', () => {
  const names = CEILINGS.map(({ name }) => name);
  expect(EXPORTS.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
});

const entryOf = ({ name, from }) => `export { ${name} } from '${from}';`;
const ceilingsOf = (names) => names.map((name) => CEILINGS.find((each) => each.name === name));

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  async function expectAsSmall(ceiling, platform) {
    const { length } = gzipSync(await bundle(entryOf(ceiling), 'minified', platform));
    expect(length).toBeLessThanOrEqual((await measureSize(ceiling)).bytes * TOLERANCE);
  }

  it.each(ceilingsOf(IN_BROWSERS))('makes $name about as small as esbuild does', (ceiling) =>
    expectAsSmall(ceiling, 'browser'),
  );

  it.each(ceilingsOf(IN_NODE))('makes $name as small for Node as for a browser', (ceiling) =>
    expectAsSmall(ceiling, 'node'),
  );

  it.each(EXPORTS)('bundles $name without its siblings', async ({ name, from }) => {
    const brought = exportsIn(await bundle(entryOf({ name, from }), 'named'));
    const allowed = [...(USES[name] ?? []), ...(from === '@coll/core' ? [] : STORAGE)];
    expect(brought.filter((other) => !allowed.includes(other))).toEqual([name]);
  });

  it('shows a sibling that is kept only by a side effect', async () => {
    const entry = `export { Deque } from '@coll/ring-queue';
      import { BoundedQueue, SharedRing } from '@coll/ring-queue';
      console.log(BoundedQueue, SharedRing);`;
    expect(exportsIn(await bundle(entry, 'named'))).toEqual(
      expect.arrayContaining(['BoundedQueue', 'Deque', 'SharedRing']),
    );
  });
});

it('keeps the name of every class and function in the build', () => {
  const functions = EXPORTS.filter(({ value }) => typeof value === 'function');
  expect(functions.map(({ value }) => value.name)).toEqual(functions.map(({ name }) => name));
});
