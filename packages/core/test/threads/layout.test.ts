import { SharedLayout } from '@coll/core/kit';
import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

const quote = { size: Uint8Array, price: Float64Array };
const SIGNATURE = 'Table { "price": Float64Array, "size": Uint8Array }';
const layout = (fields = quote, name = 'Table') =>
  new SharedLayout(name, fields, (limit) => 2 * limit);

describe('SharedLayout', () => {
  it('lays out version 1 as documented', () => {
    const buffer = layout().create({ limit: 17 });
    const { limit, control, columns } = layout().open(buffer);
    const bytes = Buffer.from(buffer);
    expect(bytes.toString('latin1', 0, 4)).toBe('coll');
    expect([...new Uint32Array(buffer, 4, 3)]).toEqual([1, 17, SIGNATURE.length]);
    expect(bytes.toString('utf16le', 16, 16 + 2 * SIGNATURE.length)).toBe(SIGNATURE);
    const places = [control, columns.price, columns.size].map((view) => [
      view.constructor,
      view.byteOffset,
      view.length,
    ]);
    expect(places).toEqual([
      [Int32Array, 128, 34],
      [Float64Array, 384, 17],
      [Uint8Array, 640, 17],
    ]);
    expect([limit, buffer.byteLength]).toEqual([17, 768]);
  });

  it('gives the same columns whatever the order of the fields', () => {
    const buffer = layout().create({ limit: 1 });
    layout().open(buffer).columns.price[0] = 1.5;
    const { columns } = layout({ price: Float64Array, size: Uint8Array }).open(buffer);
    expect([columns.price[0], columns.size[0], Object.isFrozen(columns)]).toEqual([1.5, 0, true]);
  });

  it('takes any text as the name of a field', () => {
    const names = ['__proto__', 'prix €', '😀', 'x'.repeat(500)];
    const odd = layout(Object.fromEntries(names.map((name) => [name, Int8Array])));
    const buffer = odd.create({ limit: 1 });
    odd.open(buffer).control.fill(-1);
    expect(Object.keys(odd.open(buffer).columns)).toEqual(names.toSorted());
  });

  it.each([
    ['Table { "price": Float64Array }', { price: Float64Array }],
    ['Table { "price": Float64Array, "size": Int8Array }', { ...quote, size: Int8Array }],
    ['Chair { "price": Float64Array, "size": Uint8Array }', quote],
  ])('refuses to attach as %s', (signature, fields) => {
    const buffer = layout().create({ limit: 1 });
    expect(() => layout(fields, signature.slice(0, 5)).open(buffer)).toThrow(
      new TypeError(`Cannot attach as ${signature}: expected ${SIGNATURE}`),
    );
  });

  const withWord = (index, value) => {
    const buffer = layout().create({ limit: 1 });
    new Uint32Array(buffer)[index] = value;
    return buffer;
  };

  it.each([
    ['a blank buffer', new SharedArrayBuffer(1024)],
    ['a tiny buffer', new SharedArrayBuffer(3)],
    ['an unshared copy', new Uint8Array(layout().create({ limit: 1 })).slice().buffer],
    ['a limit that does not fit the size', withWord(2, 1000)],
    ['a signature that runs past the end', withWord(3, 249)],
  ])('refuses %s', (_, buffer) => {
    expect(() => layout().open(buffer)).toThrow(
      new TypeError(
        'Cannot attach to [object]: expected a SharedArrayBuffer that came from create',
      ),
    );
  });

  it('refuses no buffer at all, and another version', () => {
    expect(() => layout().open(undefined)).toThrow('Cannot attach to undefined: expected a');
    expect(() => layout().open(withWord(1, 2))).toThrow(
      new TypeError('Cannot attach to layout version 2: expected 1'),
    );
  });

  it.each([0, 2 ** 26 + 1, 2 ** 50])('refuses the limit %d', (limit) => {
    expect(() => layout().create({ limit })).toThrow(
      new RangeError(`Cannot set limit to ${limit}: expected 1 to 67108864`),
    );
  });

  it('needs a limit', () => {
    expect(() => layout().create()).toThrow(
      new TypeError('Cannot use undefined as option "limit": expected a number'),
    );
  });

  it.each([
    [{}, '[object]'],
    [null, 'null'],
    ['ab', '"ab"'],
  ])('refuses %o as fields', (fields, shown) => {
    expect(() => layout(fields)).toThrow(
      new TypeError(`Cannot use ${shown} as fields: expected an object with one or more`),
    );
  });

  it.each([
    [Array, '[function]'],
    [Buffer, '[function]'],
    [{ BYTES_PER_ELEMENT: 8 }, '[object]'],
    [undefined, 'undefined'],
  ])('refuses type %# for a field', (price, shown) => {
    expect(() => layout({ price })).toThrow(
      new TypeError(
        `Cannot use ${shown} as the type of "price": expected a typed array constructor`,
      ),
    );
  });

  it('names cross-origin isolation where SharedArrayBuffer is missing', () => {
    vi.stubGlobal('SharedArrayBuffer', undefined);
    expect(() => layout()).toThrow(
      new TypeError(
        'Cannot share memory without SharedArrayBuffer: expected cross-origin isolation, from the headers "Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp"',
      ),
    );
  });
});
