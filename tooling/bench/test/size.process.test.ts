import { describe, expect, it } from 'vitest';
import { BUDGETS, bundle, bundledBytes } from '../src/bundle.js';

it.each(BUDGETS)('keeps $name within $atMost bytes', ({ name, from, atMost }) => {
  expect(bundledBytes(name, from)).toBeLessThanOrEqual(atMost);
});

/** The exports that each one is built on or throws. */
const USES = {
  GrowthBuffer: ['doubling'],
  Collection: ['List'],
  BoundedQueue: ['QueueFullError'],
  Channel: ['ChannelClosedError', 'Deque'],
  KeyedCollection: ['DuplicateKeyError', 'MissingKeyError'],
};

describe.each(['core', 'list', 'keyed', 'ring-queue', 'pool'])('@coll/%s', async (short) => {
  const from = `@coll/${short}`;
  const exports = await import(`../../../packages/${short}/dist/index.js`);
  // The growth policies are core's, and come along wherever there is a buffer.
  const names = Object.keys(exports).filter(
    (name) => short === 'core' || !/^(doubling|growBy)/.test(name),
  );

  it.each(names)('bundles %s without its siblings', (name) => {
    const code = bundle(name, from, false);
    const declared = names.filter((other) =>
      new RegExp(`^(var|function|class) ${other}\\b`, 'm').test(code),
    );
    expect(declared.sort()).toEqual([name, ...(USES[name] ?? [])].sort());
  });

  it('keeps the name of every class', () => {
    const classes = names.filter((name) => typeof exports[name] === 'function');
    expect(classes.map((name) => exports[name].name)).toEqual(classes);
  });
});
