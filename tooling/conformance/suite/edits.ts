import { computed, effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectItems, expectRefusal, range } from './assertions.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from './operations.js';
import { sourceOf } from './subjects.js';

/** More than a chunk of the tree holds, so that it splits and merges behind the proxy too. */
const PAST_A_CHUNK = 300;

/** Edits whose results are fixed values, bulk input, and life behind a Proxy. */
export function edits({ make, item, has, typed, limit, isSequence }) {
  const of = (...numbers) => numbers.map(item);

  if (has('push'))
    describe('bulk input', () => {
      it('stores every argument of push', () => {
        const collection = make(of(1));
        expect(collection.push(...of(4, 5, 6))).toBe(4);
        expectItems(collection, of(1, 4, 5, 6));
      });

      it('takes tens of thousands of arguments', () => {
        expect(make([]).push(...new Array(45_000).fill(item(1)))).toBe(45_000);
      });

      it('is any iterable', () => {
        const collection = make([]);
        const lying = Object.assign(of(0, 0), { [Symbol.iterator]: () => of(5).values() });
        for (const input of [new Set(of(1, 2)), of(3).values(), make(of(4)), lying])
          collection.pushAll(input);
        expectItems(collection, of(1, 2, 3, 4, 5));
      });

      it('may be the collection itself', () => {
        const collection = make(of(1, 2));
        expect(collection.pushAll(collection)).toBe(4);
        expectItems(collection, of(1, 2, 1, 2));
        if (!has('insertRange')) return;
        collection.insertRange(1, collection);
        expectItems(collection, of(1, 1, 2, 1, 2, 2, 1, 2));
      });

      it('may be 500,000 items in one call', () => {
        const many = range(500_000).map((n) =>
          typeof item(0) === 'bigint' ? BigInt(n % 101) : n % 101,
        );
        const collection = make(of(1, 2));
        if (has('insertRange')) collection.insertRange(1, many);
        else collection.pushAll(many);
        expectItems(
          collection,
          has('insertRange') ? [item(1)].concat(many, item(2)) : of(1, 2).concat(many),
        );
      });

      it('leaves nothing to pop, shift or read once emptied', () => {
        const collection = make(of(1, 2));
        collection.clear();
        expect([collection.pop?.(), collection.shift?.()]).toEqual([undefined, undefined]);
        expectItems(collection, []);
      });
    });

  if (has('sort'))
    describe('sorting', () => {
      it('orders numbers as numbers', () => {
        const collection = make(of(10, 9, 2, 30));
        expectItems(collection.sort(), of(2, 9, 10, 30));
        if (has('binarySearch')) expect(collection.binarySearch(item(11))).toBe(~3);
        expectItems(collection.reverse(), of(30, 10, 9, 2));
      });

      if (!typed)
        it('puts NaN and then undefined last, yet shows them to a comparator', () => {
          const collection = make([undefined, 2, NaN, undefined, 1, NaN]);
          expectItems(collection.sort(), [1, 2, NaN, NaN, undefined, undefined]);
          collection.sort((a, b) => Number(b === undefined) - Number(a === undefined));
          expectItems(collection, [undefined, undefined, 1, 2, NaN, NaN]);
        });

      if (has('set'))
        it('keeps an item that the comparator replaces in place', () => {
          const collection = make(of(2, 1));
          collection.sort((a, b) => (collection.set(0, item(7)), Number(a - b)));
          expectItems(collection, of(1, 7));
        });
    });

  if (has('reserve'))
    describe('capacity', () => {
      it('is set exactly, reserved by the policy, and trimmed to the length', () => {
        const list = make(of(1, 2, 3));
        const seen = [list.capacity];
        for (const step of [
          () => (list.capacity = 10),
          () => list.reserve(10),
          () => list.reserve(11),
          () => list.reserve(99),
          () => list.trim(),
        ]) {
          step();
          seen.push(list.capacity);
        }
        expect(seen).toEqual([3, 10, 10, 20, 99, 3]);
        expectItems(list, of(1, 2, 3));
      });

      it('cannot be set below the length', () => {
        const list = make(of(1, 2, 3));
        expectRefusal(
          list,
          () => (list.capacity = 2),
          new RangeError(`Cannot set capacity to 2: expected 3 to ${limit}`),
        );
        expectRefusal(list, () => (list.capacity = 2 ** 50), RangeError);
        expectRefusal(list, () => list.reserve(2 ** 50), RangeError);
      });

      it.each([
        [{}, [0, 4, 8, 16]],
        [{ capacity: 8 }, [8, 16, 32]],
        [{ capacity: 5 }, [5, 10, 20]],
        [{ capacity: 10, growth: (capacity) => capacity + 5 }, [10, 15, 20]],
      ])(
        'grows from %o through %o, in a clone too, and keeps the item that caused it',
        (options, expected) => {
          const original = make([], options);
          for (const list of [original.clone(), original]) {
            const seen = new Set([list.capacity]);
            const items = range(expected.at(-1)).map(item);
            for (const value of items) {
              list.push(value);
              seen.add(list.capacity);
            }
            expect([...seen]).toEqual(expected);
            expectItems(list, items);
          }
        },
      );
    });

  if (has('drain'))
    it('drains what is pushed meanwhile, and then stays finished', () => {
      const queue = make([1, undefined]);
      const drain = queue.drain();
      const seen = [];
      for (const value of drain) if (seen.push(value) === 2) queue.push(3);
      queue.push(4);
      expect([seen, drain.next()]).toStrictEqual([
        [1, undefined, 3],
        { value: undefined, done: true },
      ]);
      expectItems(queue, [4]);
    });

  if (has('drain'))
    it('loses nothing when its own drain is pushed back', () => {
      const queue = make([1, 2, 3]);
      queue.pushAll(
        (function* () {
          for (const n of queue.drain()) yield n * 10;
        })(),
      );
      expectItems(queue, [10, 20, 30]);
    });

  describe('behind a Proxy', () => {
    it('reads', () => {
      expectItems(new Proxy(make(of(1, 2)), {}), of(1, 2));
      expectItems(reactive(make(of(1, 2))), of(1, 2));
    });

    // Vue cannot see into a typed array.
    if (has('push') && !typed)
      it('keeps a computed value in Vue up to date through every kind of edit, and stores no wrapper', () => {
        const names = Object.keys(OPERATIONS).filter(has);
        const objects = [];
        const object = (n) => (objects[n % 1000] ??= { valueOf: () => n % 1000 });
        const model = [];
        const raw = make([]);
        const proxy = reactive(raw);
        for (const n of range(PAST_A_CHUNK)) proxy.push((model[n] = object(n)));
        const items = computed(() => proxy.toArray());
        for (const [name, dice] of fc
          .sample(arbitraryCalls(names, 20), { seed: 2, numRuns: 6 })
          .flat()) {
          const args = pickArguments(name, dice, model, object, 70);
          if (!args) continue;
          // What Vue hands out is wrapped, so that is what a search must be given.
          proxy[name](...(['remove', 'replace'].includes(name) ? args.map(reactive) : args));
          OPERATIONS[name].model(model, ...args);
          expect(items.value.map(Number), name).toEqual(model.map(Number));
          expectItems(raw, model);
        }
      });

    if (has('push'))
      it('takes edits through Vue and around it, and wakes what depends on it', () => {
        const raw = sourceOf(make([]));
        const proxy = reactive(raw);
        const last = computed(() => (isSequence ? proxy.last() : proxy.toArray().at(-1)));
        let seen;
        effect(() => (seen = [...proxy]));
        const model = [];
        for (let n = 0; n < PAST_A_CHUNK; n++) {
          model.push(item(n % 100));
          proxy.push(item(n % 100));
          expect(last.value).toBe(model.at(-1));
        }
        if (has('insert')) {
          proxy.insert(70, item(1));
          proxy.removeRange(3, PAST_A_CHUNK - 30);
          model.splice(70, 0, item(1));
          model.splice(3, PAST_A_CHUNK - 30);
        }
        expect(seen).toEqual(model);
        const take = has('pop') ? 'pop' : 'shift';
        expect(raw[take]()).toBe(model[take]());
        expectItems(proxy, model);
      });
  });
}
