import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf, expectItems, expectRefusal } from './assertions.js';
import { sourceOf } from './subjects.js';

/** At each call of the user's code: a throw changes nothing, and a change stops the operation. */
export function callbacks({ make, item, has, equals, typed }) {
  const items = [5, 1, 4, 2].map(item);
  const x = item(9);

  /** Calls `hook` at every step of the iteration protocol. */
  const iterable = (hook) => ({
    [Symbol.iterator]() {
      hook();
      let left = 3;
      return { next: () => (hook(), { done: left-- === 0, value: x }) };
    },
  });
  const visitor = (method, answer) => [method, (c, hook) => c[method](() => (hook(), answer))];
  const valueOf = (hook) => ({ valueOf: () => (hook(), x) });

  // A name, a call that runs `hook` from within the user's code, and the options that it needs.
  const cases = [
    ...[
      'find',
      'findLast',
      'findIndex',
      'findLastIndex',
      'some',
      'forEach',
      'map',
      'filter',
      'reduce',
    ].map((method) => visitor(method, false)),
    visitor('every', true),
    visitor('find', true),
    ...[
      visitor('removeWhere', true),
      ['sort', (c, hook) => c.sort((a, b) => (hook(), Number(a - b)))],
      ['binarySearch', (c, hook) => c.binarySearch(x, () => (hook(), -1))],
      ['resize', (c, hook) => c.resize(7, () => (hook(), x))],
      ['pushAll', (c, hook) => c.pushAll(iterable(hook))],
      ['addAll', (c, hook) => c.addAll(iterable(hook))],
      ['replaceAll', (c, hook) => c.replaceAll(iterable(hook))],
      ['insertRange', (c, hook) => c.insertRange(1, iterable(hook))],
    ].filter(([method]) => has(method)),
  ].filter(([method]) => method in make([]));
  if (equals) {
    for (const method of [
      'indexOf',
      'lastIndexOf',
      'includes',
      ...['remove', 'replace'].filter(has),
    ]) {
      cases.push([
        `equals in ${method}`,
        (c) => c[method](x),
        (hook) => ({ equals: () => (hook(), false) }),
      ]);
    }
  }
  if (has('reserve')) {
    const growth = (hook) => ({ growth: () => (hook(), 0) });
    cases.push(
      ['growth in push', (c) => c.push(x), growth],
      ['growth in splice', (c) => c.splice(1, 1, x, x), growth],
      ['growth in insert', (c) => c.insert(1, x), growth],
    );
  }
  if (typed) {
    cases.push(
      ['valueOf in push', (c, hook) => c.push(x, valueOf(hook), valueOf(hook))],
      ['valueOf in pushAll', (c, hook) => c.pushAll([x, valueOf(hook)])],
      ['valueOf in splice', (c, hook) => c.splice(1, 2, x, valueOf(hook))],
      ['valueOf in unshift', (c, hook) => c.unshift(x, valueOf(hook))],
      ['valueOf in set', (c, hook) => c.set(3, valueOf(hook))],
      ['valueOf in fill', (c, hook) => c.fill(valueOf(hook))],
    );
  }

  /** Runs `check` once for each call of the user's code, with `action` done at that call. */
  function atEveryCall(call, options, action, check) {
    for (let target = 0; ; target++) {
      let calls = 0;
      const hook = () => calls++ === target && action(sourceOf(collection));
      const collection = make(items, options?.(hook));
      const run = () => call(collection, hook);
      let dryCalls = 0;
      const count = () => dryCalls++;
      call(make(items, options?.(count)), count);
      if (target === dryCalls) return expect(target).toBeGreaterThan(0);
      check(collection, run);
    }
  }

  describe.each(cases.map(([name, call, options]) => ({ name, call, options })))(
    '$name',
    ({ call, options }) => {
      it('changes nothing when the user’s code throws', () => {
        const failure = new Error('injected');
        const fail = () => {
          throw failure;
        };
        atEveryCall(call, options, fail, (collection, run) =>
          expectRefusal(collection, run, failure),
        );
      });

      it.each([
        ['adds', (c) => c.push(item(7), item(8)), [...items, item(7), item(8)]],
        ['removes', (c) => (c.pop ? c.pop() : c.shift()), undefined],
        ['clears', (c) => c.clear(), []],
        ['reorders', (c) => (c.swap ? c.swap(0, 3) : c.push(c.shift())), undefined],
      ])('stops when the user’s code %s, and keeps that change', (_, change, expected) => {
        const twin = sourceOf(make(items));
        change(twin);
        atEveryCall(call, options, change, (collection, run) => {
          expect(errorOf(run)).toStrictEqual(CHANGED);
          expectItems(collection, expected ?? twin.toArray());
        });
      });
    },
  );

  it('refuses a test or a comparator that gives a promise, with nothing changed', () => {
    const refusal = new TypeError(
      'Cannot use a promise as an answer: expected a callback that is not async',
    );
    for (const test of [async () => false, () => Promise.resolve(true), () => ({ then() {} })]) {
      const collection = make(items, equals ? { equals: test } : undefined);
      const calls = [
        ...'find findLast findIndex findLastIndex some every filter removeWhere sort'
          .split(' ')
          .map((name) => [name, test]),
        ['binarySearch', x, test],
        ...(equals ? ['indexOf', 'lastIndexOf', 'includes', 'remove', 'replace'] : []).map(
          (name) => [name, x],
        ),
      ];
      for (const [name, ...args] of calls.filter(([name]) => name in collection)) {
        expectRefusal(collection, () => collection[name](...args), refusal);
      }
    }
  });

  if (has('removeWhere'))
    it('keeps every item when the predicate of removeWhere matches, then throws', () => {
      const collection = make([1, 2, 3].map(item));
      const failure = new Error('three');
      const predicate = (n) => {
        if (n === item(3)) throw failure;
        return n === item(1);
      };
      expectRefusal(collection, () => collection.removeWhere(predicate), failure);
    });
}
