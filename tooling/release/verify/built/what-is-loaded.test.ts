import { expect, it } from 'vitest';
import { SUBJECTS } from '../../../conformance/suite/subjects.js';

it('runs on the runtime that was asked for', () => {
  const name = ['bun', 'deno', 'node'].find((each) => each in process.versions);
  expect(`${name}@${process.versions[name]}`).toBe(process.env.RUNTIME);
});

it('has a copy of the loops for each class, as only the build does', () => {
  const names = ['List', 'ChunkedList', 'Int8List', 'Float64List', 'KeyedCollection', 'Deque'];
  const loops = names.map((name) => SUBJECTS.find((each) => each.name === name).make([]).forEach);
  expect(new Set(loops).size).toBe(names.length);
});

// Deno applies the source maps to every stack, which hides where the code was loaded from.
if (!('deno' in process.versions))
  it.for(SUBJECTS)('takes $name from the build', ({ make, item }) => {
    const collection = make([item(1)]);
    let stack;
    const note = () => ((stack = new Error().stack.replaceAll('\\', '/')), [].values());
    if (collection.forEach) collection.forEach(note);
    else collection.pushAll({ [Symbol.iterator]: note });
    expect(stack).toMatch(/\/packages\/[^/]+\/dist\//);
    expect(stack).not.toMatch(/\/packages\/[^/]+\/src\//);
  });
