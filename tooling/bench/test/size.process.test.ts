import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { PACKAGES } from '../../release/packages.js';
import { BUNDLERS } from '../src/bundlers.js';
import { BUDGETS, measureSize, TOLERANCE } from '../src/sizes.js';

/**
 * The exports that each one may bring, because it is built on them or throws them. A released class
 * never gains a newer one here, or its users would pay for what they do not use.
 */
const USES = {
  GrowthBuffer: ['doubling'],
  Collection: ['List'],
  BoundedQueue: ['QueueFullError'],
  Channel: ['ChannelClosedError', 'Deque', 'PriorityQueue'],
  receiveAny: ['ChannelClosedError'],
  KeyedCollection: ['DuplicateKeyError', 'MissingKeyError'],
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

it.each(BUDGETS)('keeps $name within $atMost bytes, and alike in every bundler', async (budget) => {
  const { esbuild, ...others } = (await measureSize(budget)).bytes;
  expect(esbuild).toBeLessThanOrEqual(budget.atMost);
  for (const [bundler, bytes] of Object.entries(others))
    expect(bytes, bundler).toBeLessThanOrEqual(esbuild * TOLERANCE);
});

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  it.each(EXPORTS)('bundles $name without its siblings', async ({ name, from }) => {
    const brought = exportsIn(await bundle(`export { ${name} } from '${from}';`, 'named'));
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
