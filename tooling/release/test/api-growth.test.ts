import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { apiLosses } from '../api-losses.js';
import { FIRST_RELEASE, readHistory } from '../first-release.js';
import { ROOT } from '../packages.js';

const ENTRY_POINTS = ['core', 'core/kit', 'keyed', 'list', 'pool', 'ring-queue'];

const reports = (read) =>
  Object.fromEntries(
    ENTRY_POINTS.map((name) => [
      `@coll/${name}`,
      read(`tooling/release/api/${name.replace('/', '-')}.api.txt`),
    ]),
  );

it('still offers all that the API reports of version 1.0.0 did', () => {
  const before = reports((path) => readHistory('show', `${FIRST_RELEASE}:${path}`));
  const now = reports((path) => readFileSync(join(ROOT, path), 'utf8'));
  expect(apiLosses(before, now)).toEqual([]);
});

const BASE = `export abstract class Base<T> {
    at(index: number | string): T;
    protected _read(): T;
}`;
const BAG = `import { Base } from 'base';
export class Bag<T> extends Base<T> {
    constructor(options?: BagOptions);
    clone(): Bag<T>;
    size: number;
}
export interface BagOptions {
    limit?: number;
}
export function merge<T>(bag: Bag<T>): void;
export type Policy = 'drop' | 'throw';`;

const lossesAfter = (from, to) =>
  apiLosses({ base: BASE, bag: BAG }, { base: BASE.replace(from, to), bag: BAG.replace(from, to) });

it.each([
  ['a new member', 'size: number;', 'size: number; top(): T;'],
  ['a new optional parameter', 'clone()', 'clone(deep?: boolean)'],
  ['a new option', 'limit?: number;', 'limit?: number; name?: string;'],
  [
    'a base class that is an expression',
    'export class Bag<T> extends Base',
    'const Bag_base: typeof Base;\nexport class Bag<T> extends Bag_base',
  ],
  ['an override', 'size: number;', 'size: number; protected _read(): T;'],
])('takes %s for growth', (_, from, to) => {
  expect(lossesAfter(from, to)).toEqual([]);
});

it.each([
  ['a removed export', 'export function merge', 'function merge', 'merge is gone'],
  ['a removed method', 'clone(): Bag<T>;', '', "'clone' is missing"],
  ['a removed protected member', 'protected _read(): T;', '', "_read' is missing"],
  ['a method made protected', 'clone()', 'protected clone()', "'clone' is missing"],
  ['a narrower parameter', 'number | string', 'number', "'string' is not assignable"],
  ['a wider result', 'clone(): Bag<T>', 'clone(): Bag<T> | null', "'null' is not assignable"],
  ['a removed option', 'limit?: number;', 'name?: string;', '"limit"'],
  ['a required option', 'limit?: number;', 'limit?: number; name: string;', "'name' is missing"],
  ['a smaller union', "'drop' | 'throw'", "'drop'", '"throw"'],
  ['a new abstract member', '_read(): T;', '_read(): T; abstract end(): T;', 'end became abstract'],
  ['a property made read-only', 'size: number', 'get size(): number', 'size became read-only'],
])('reports %s', (_, from, to, message) => {
  expect(lossesAfter(from, to).join('\n')).toContain(message);
});
