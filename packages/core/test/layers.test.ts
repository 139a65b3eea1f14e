import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

/** Core's folders, lowest first. One may import only from the rows above its own. */
const LAYERS = [
  ['checks', 'tools'],
  ['buffer', 'waiting'],
  ['sequence', 'heap', 'keys', 'threads'],
  ['events', 'tree', 'maps'],
];

const source = new URL('../src/', import.meta.url);
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const folders = readdirSync(source).filter((name) => !name.includes('.'));

it('has a layer for each of its folders', () => {
  expect(folders.toSorted()).toEqual(LAYERS.flat().sort());
});

it('imports into no folder from its own layer, a higher one or an entry point', () => {
  const imports = folders.flatMap((folder) =>
    readdirSync(new URL(folder, source)).flatMap((file) => {
      const text = readFileSync(new URL(`${folder}/${file}`, source), 'utf8');
      const targets = text.matchAll(/^(?:import|export|\}).* from '(?:\.\.\/|(?=@coll))([^/']+)/gm);
      return [...targets].map(([, target]) => ({ folder, file, target }));
    }),
  );
  expect(imports.length).toBeGreaterThan(50);
  expect(
    imports.filter(
      ({ folder, target }) => layerOf(target) < 0 || layerOf(target) >= layerOf(folder),
    ),
  ).toEqual([]);
});
