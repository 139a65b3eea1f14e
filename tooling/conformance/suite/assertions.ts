import { expect } from 'vitest';

export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);

export const CHANGED = new TypeError(
  'Cannot continue: expected no items to be added, removed or moved',
);

/** The items and their order are these, by every way of reading them. Quick on long lists. */
export function expectItems(collection, items) {
  expect(collection.length).toBe(items.length);
  expect(collection.isEmpty).toBe(items.length === 0);
  for (const read of [collection.toArray(), [...collection]]) {
    const same = read.length === items.length && items.every((item, i) => Object.is(item, read[i]));
    if (!same) expect(read).toStrictEqual(items);
  }
  expect(collection.first()).toStrictEqual(items[0]);
  if ('last' in collection) expect(collection.last()).toStrictEqual(items.at(-1));
}

/** The call throws, and leaves the items, their order and the capacity as they were. */
export function expectRefusal(collection, call, error) {
  const items = collection.toArray();
  const { capacity } = collection;
  const thrown = errorOf(call);
  if (typeof error === 'function') {
    expect(thrown).toBeInstanceOf(error);
    expect(thrown.message).toMatch(/^Cannot \w.*: expected \S/);
  } else {
    expect(thrown).toStrictEqual(error);
  }
  expectItems(collection, items);
  expect(collection.capacity).toBe(capacity);
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return expect.fail(`Nothing was thrown by ${call}`);
}

/** How many of these weakly held objects outlive a full garbage collection. */
export async function countSurvivors(references) {
  let alive;
  for (let round = 0; round < 5 && alive !== 0; round++) {
    // A WeakRef holds its target until the end of the task that last used it.
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    alive = references.filter((reference) => reference.deref()).length;
  }
  return alive;
}

export const ownNames = (object) => Object.getOwnPropertyNames(object);

/** Freezes all that any property leads to, but for typed arrays, which cannot be frozen. */
export function deepFreeze(root) {
  const found = new Set([root]);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    for (const key of Reflect.ownKeys(Object.freeze(value))) found.add(value[key]);
  }
  return root;
}

/** How many slots there are in all the arrays, typed or not, that a value's properties lead to. */
export function slotsOf(root) {
  let slots = 0;
  const found = new Set([root]);
  for (const value of found) {
    if (Array.isArray(value) || ArrayBuffer.isView(value)) slots += value.length;
    if (ArrayBuffer.isView(value)) continue;
    const inside = Array.isArray(value) ? value : Reflect.ownKeys(value).map((key) => value[key]);
    for (const each of inside) if (typeof each === 'object' && each !== null) found.add(each);
  }
  return slots;
}

/** Runs `work` in a batch that then throws, and expects that very error. */
export function undone(collection, work) {
  const failure = new Error('undo');
  const run = () => {
    work();
    throw failure;
  };
  expect(errorOf(() => collection.batch(run))).toBe(failure);
}
