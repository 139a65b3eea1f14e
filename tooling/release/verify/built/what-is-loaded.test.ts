import { expect, it } from 'vitest';
import { SUBJECTS } from '../../../conformance/suite/subjects.js';

it('runs on the runtime that was asked for', () => {
  const name = ['bun', 'deno', 'node'].find((each) => each in process.versions);
  expect(`${name}@${process.versions[name]}`).toBe(process.env.RUNTIME);
});

it.for(SUBJECTS)('takes $name from the build', ({ make, item }) => {
  const [stack] = make([item(1)]).map(() => new Error().stack.replaceAll('\\', '/'));
  expect(stack).toMatch(/\/packages\/[^/]+\/dist\//);
  expect(stack).not.toMatch(/\/packages\/[^/]+\/src\//);
});
