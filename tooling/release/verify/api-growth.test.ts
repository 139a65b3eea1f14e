import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiLosses } from '../api-losses.js';
import { ROOT } from '../packages.js';
import { listAt, readAt, RELEASES } from '../releases.js';

const FOLDER = 'tooling/release/api';

const reports = (files, read) =>
  Object.fromEntries(
    files.map((file) => [
      `@coll/${file.replace('.api.txt', '').replace('-kit', '/kit')}`,
      read(`${FOLDER}/${file}`),
    ]),
  );

const now = reports(readdirSync(join(ROOT, FOLDER)), (path) =>
  readFileSync(join(ROOT, path), 'utf8'),
);
const reportsAt = (commit) => reports(listAt(commit, FOLDER), (path) => readAt(commit, path));

it.each(RELEASES)('still offers all that the API reports of $name did', ({ commit }) => {
  expect(apiLosses(reportsAt(commit), now)).toEqual([]);
});

it('reports the loss of a method that the lists of 1.1.0 inherit from a private class', () => {
  const before = reportsAt('1.1.0');
  const list = before['@coll/list'].replace(/^(abstract class BaseList[^]*?) +shift\(.*\n/m, '$1');
  expect(apiLosses(before, { ...before, '@coll/list': list }).join('\n')).toMatch(
    /'shift' is missing in type 'ChunkedList/,
  );
});

const BASE = `export abstract class Base<T> {
    at(index: number | string): T;
    protected _read(): T;
}
export abstract class Bare<T> {
    at(index: number | string): T;
}`;
const BAG = `import { Base } from '@coll/core/kit';
export class Bag<T> extends Base<T> {
    constructor(options?: BagOptions);
    clone(): Bag<T>;
    size: number;
}
export interface BagOptions {
    limit?: number;
}
export interface AbortSignalLike {
    reason: unknown;
}
export function merge<T>(bag: Bag<T>): void;
export type Policy = 'drop' | 'throw';
export class Crate<T> extends Holder<T> {
    constructor();
    protected _spare: T;
}
abstract class Holder<T> extends Base<T> {
    protected constructor(store: Store);
    protected added(item: T): void;
    protected _store: Store;
    tag(options?: TagOptions): Tag;
    get weight(): number;
}
class Store {
    rows(): Rows;
}
interface Rows {
    ids: number[];
}
class Tag {
    constructor(id: number);
    text: string;
}
interface TagOptions {
    bold?: boolean;
}`;

const edited = (edit) => ({ '@coll/core/kit': edit(BASE), bag: edit(BAG) });
const lossesAfter = (from, to) =>
  apiLosses(
    edited((text) => text),
    edited((text) => text.replace(from, to)),
  );

it.each([
  ['a new member', 'size: number;', 'size: number; top(): T;'],
  ['a new optional parameter', 'clone()', 'clone(deep?: boolean)'],
  ['a new option', 'limit?: number;', 'limit?: number; name?: string;'],
  [
    'a base class that is an expression',
    'export class Bag<T> extends Base',
    'const Bag_base: typeof Base;\nexport class Bag<T> extends Bag_base',
  ],
  ['a signal that need have less', 'reason:', 'reason?:'],
  ['an override', 'size: number;', 'size: number; protected _read(): T;'],
])('takes %s for growth', (_, from, to) => {
  expect(lossesAfter(from, to)).toEqual([]);
});

it.each([
  ['a removed export', 'export function merge', 'function merge', 'merge is gone'],
  ['a removed method', 'clone(): Bag<T>;', '', "'clone' is missing"],
  ['a member under `_` that left the kit', 'protected _read(): T;', '', "_read' is missing"],
  ['a method made protected', 'clone()', 'protected clone()', "'clone' is missing"],
  ['a narrower parameter', 'number | string', 'number', "'string' is not assignable"],
  ['a wider result', 'clone(): Bag<T>', 'clone(): Bag<T> | null', "'null' is not assignable"],
  ['a removed option', 'limit?: number;', 'name?: string;', '"limit"'],
  ['a required option', 'limit?: number;', 'limit?: number; name: string;', "'name' is missing"],
  ['a signal that must have more', 'reason:', 'id: 1; reason:', "'id' is missing"],
  ['a smaller union', "'drop' | 'throw'", "'drop'", '"throw"'],
  ['a new abstract member', '_read(): T;', '_read(): T; abstract end(): T;', 'end became abstract'],
  ['a property made read-only', 'size: number', 'get size(): number', 'size became read-only'],
])('reports %s', (_, from, to, message) => {
  expect(lossesAfter(from, to).join('\n')).toContain(message);
});

describe('outside the kit', () => {
  it.each([
    ['a member under `_` that is removed', 'protected _spare: T;', ''],
    ['one that is inherited', 'protected _store: Store;', ''],
    ['a base class with another name', /Holder/g, 'Keeper'],
    ['a private class that loses a member', 'rows(): Rows;', ''],
    ['a type that only private names use', 'ids: number[];', ''],
    ['the constructor of a private class', 'constructor(id: number)', 'constructor(id: string)'],
    [
      'a base from the kit with other names under `_`',
      /import \{ Base \}|extends Base/g,
      (text) => text.replace('Base', 'Bare'),
    ],
  ])('lets go of %s', (_, from, to) => {
    expect(BAG.replace(from, to)).not.toBe(BAG);
    expect(lossesAfter(from, to)).toEqual([]);
  });

  it.each([
    ['a public member of a private base', 'get weight(): number;', '', "'weight' is missing"],
    ['a hook of a private base', 'protected added(item: T): void;', '', "added' is missing"],
    ['a private base', 'extends Holder<T>', 'extends Base<T>', 'tag, weight'],
    ['what a base from the kit gave', 'Holder<T> extends Base<T>', 'Holder<T>', "'at' is missing"],
    ['a member of a private class that is handed out', 'text: string;', '', "'text' is missing"],
    ['an option whose type is not exported', 'bold?: boolean;', 'thin?: boolean;', '"bold"'],
  ])('reports the loss of %s', (_, from, to, message) => {
    expect(lossesAfter(from, to).join('\n')).toContain(message);
  });
});
