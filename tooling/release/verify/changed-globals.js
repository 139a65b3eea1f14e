// Loads the modules that its arguments name, by import and by require, and prints as JSON the paths
// of the globals that this changed. It resolves them from its own folder.

import { createRequire } from 'node:module';

/** Every global, the members and prototypes of each, and the prototypes that have no name. */
function snapshot() {
  const entries = new Map();
  function visit(path, object, depth) {
    if (Object(object) !== object || depth === 0) return;
    entries.set(`${path}.[[Prototype]]`, Object.getPrototypeOf(object));
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      entries.set(`${path}.${String(key)}`, get ?? value);
      if (key === 'prototype') visit(`${path}.prototype`, value, depth - 1);
    }
  }
  const above = (object, steps) =>
    steps ? above(Object.getPrototypeOf(object), steps - 1) : object;
  for (const key of Reflect.ownKeys(globalThis)) visit(String(key), globalThis[key], 2);
  visit('%TypedArray%', above(Int8Array, 1), 2);
  visit('%IteratorPrototype%', above([].values(), 2), 1);
  visit('%AsyncIteratorPrototype%', above(async function* () {}.prototype, 2), 1);
  return entries;
}

// Node makes some globals only when others are first read.
snapshot();
const before = snapshot();
for (const specifier of process.argv.slice(2)) {
  await import(specifier);
  createRequire(import.meta.url)(specifier);
}
const after = snapshot();

const paths = [...new Set([...before.keys(), ...after.keys()])];
const same = (path) =>
  before.has(path) === after.has(path) && Object.is(before.get(path), after.get(path));
console.log(JSON.stringify(paths.filter((path) => !same(path))));
