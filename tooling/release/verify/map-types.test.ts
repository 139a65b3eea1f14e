// What a ReadonlyMap must have depends on the user's compiler and lib, and the built types must follow.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../packages.js';

const require = createRequire(import.meta.url);

/** It is never written. This folder can resolve every package. */
const FILE = join(ROOT, 'tooling/conformance/map-user.mts').replaceAll('\\', '/');

const PROGRAM = `
  import { SortedMap } from '@coll/keyed';
  const map = new SortedMap([[1, 'a']]);
  export const view: ReadonlyMap<number, string> = map;
  export const range: ReturnType<typeof view.entries> = map.range({ gte: 1 });
  // @ts-expect-error: the values are strings
  export const wrong: ReadonlyMap<number, number> = map;
`;

it.each([
  ['typescript-5.5', 'es2020'],
  ['typescript-5.5', 'esnext'],
  ['typescript', 'es2020'],
  ['typescript', 'esnext'],
])('passes a SortedMap as a ReadonlyMap in %s, under the lib %s', (compiler, lib) => {
  const ts = require(compiler);
  const settings = { strict: true, target: 'es2020', lib: [lib], types: [], module: 'node16' };
  const { options } = ts.convertCompilerOptionsFromJson(settings, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === FILE ? PROGRAM : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
});
