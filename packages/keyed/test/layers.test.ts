import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';

/** Lowest first. A folder may import only from those before it. */
const FOLDERS = ['store', 'reconcile', 'sorted-map', 'follow', 'indexes', 'queries', 'replica'];

const source = new URL('../src/', import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));
const imports = new Map(
  files.map((file) => {
    const paths = readFileSync(new URL(file, source), 'utf8').matchAll(/ from '(\.[^']+)\.js'/g);
    return [file, [...paths].map(([, path]) => `${posix.join(posix.dirname(file), path)}.ts`)];
  }),
);
const layerOf = (file) => FOLDERS.indexOf(posix.dirname(file));

it('imports into no folder from a later one', () => {
  expect(files.filter((file) => file.includes('/') && layerOf(file) < 0)).toEqual([]);
  const upward = files
    .filter((file) => file.includes('/'))
    .flatMap((file) => imports.get(file).map((target) => [file, target]))
    .filter(([file, target]) => layerOf(target) > layerOf(file));
  expect(upward).toEqual([]);
});

it('has no circle of imports, not even of types', () => {
  const inCircles = files.filter((file) => {
    const reached = new Set(imports.get(file));
    for (const next of reached) for (const target of imports.get(next)) reached.add(target);
    return reached.has(file);
  });
  expect(imports.get('index.ts').length).toBeGreaterThan(10);
  expect(inCircles).toEqual([]);
});
