import { fixedSizeView, readonlyView } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { call, EDITS, INSPECT, methodsOf, READS } from './members.js';
import { sourceOf } from './subjects.js';

const LOOPS = ['every', 'forEach', 'map', 'filter', 'removeWhere'];
const VIEWED = 'first last values valuesReversed forEach map filter find every reduce'.split(' ');

/** For each method, the others that every release has built on it. */
const ALWAYS = {
  values: [Symbol.iterator],
  slice: ['toArray', 'join', 'toString', 'copyTo', INSPECT],
  toArray: ['join', 'toString', 'copyTo'],
  join: ['toString'],
  indexOf: ['includes', 'remove', 'replace'],
  upsert: ['upsertAll'],
};

/** Those that 1.0.0 built on it, and that take a short path unless it is overridden. */
function shortPaths({ typed, keyed, shownAs }) {
  if (!typed && !/^(List|ChunkedList|Collection|Deque|\w+Queue|Keyed\w+|Watched)$/.test(shownAs))
    return {};
  const byGet = typed ? ['at', 'first', 'last', 'entries', 'pop', 'removeAt', 'swap'] : [];
  return {
    at: ['first', 'last'],
    findIndex: ['some', ...LOOPS],
    some: LOOPS,
    ...(keyed ? { indexOfKey: ['delete', 'upsert'] } : { get: ['binarySearch', ...byGet] }),
  };
}

/** A subclass may override any public method, and the methods that are built on it go through it. */
export function subclassing(subject) {
  const { item, make } = subject;
  const items = [1, 2, 3, 4].map(item);
  const x = item(9);
  const sample = make([]);
  const methods = methodsOf(sample);
  const Base = sample.constructor;

  /** Returns a maker of collections whose `name` is `override`, which is given the inherited method. */
  function overriding(name, override) {
    class Subclass extends Base {
      [name](...args) {
        return override.call(this, super[name].bind(this), ...args);
      }
    }
    return () => Object.setPrototypeOf(make(items), Subclass.prototype);
  }

  const pairsOf = (table) =>
    methods.flatMap((name) =>
      (Object.hasOwn(table, name) ? table[name] : [])
        .filter((each) => methods.includes(each))
        .map((each) => [name, each]),
    );
  const outcome = (collection, name) => [
    call(collection, name, x),
    name === 'dispose' || [...collection],
  ];

  describe('a subclass', () => {
    it('changes no result by overriding each public method in turn', () => {
      const outcomes = (build) => methods.map((name) => outcome(build(), name));
      const expected = outcomes(() => make(items));
      for (const name of methods) {
        const build = overriding(name, (inherited, ...args) => inherited(...args));
        expect(outcomes(build), String(name)).toEqual(expected);
      }
    });

    if (!subject.isSequence) return;
    const short = pairsOf(shortPaths(subject));

    it('has its override called by each method that is built on it', () => {
      const skipped = [...pairsOf(ALWAYS), ...short].filter(([name, caller]) => {
        // A view leaves its edits to the source.
        if (sourceOf(sample) !== sample && subject.has('swap') && caller in EDITS) return false;
        let calls = 0;
        const collection = overriding(
          name,
          (inherited, ...args) => (calls++, inherited(...args)),
        )();
        call(collection, caller, x);
        return calls === 0;
      });
      expect(skipped).toEqual([]);
    });

    if (short.length > 0)
      it('may have an override that calls back a read that is built on it', () => {
        for (const [name, caller] of short.filter(([, each]) => each in READS)) {
          const build = overriding(name, function (inherited, ...args) {
            call(this, caller, x);
            return inherited(...args);
          });
          for (const each of [name, caller]) {
            expect(outcome(build(), each), `${name} by ${caller}`).toEqual(
              outcome(make(items), each),
            );
          }
        }
      });

    if (short.length > 0)
      it('has its loops stop at its own `length`', () => {
        class Capped extends Base {
          get length() {
            return Math.min(super.length, 2);
          }
        }
        const capped = Object.setPrototypeOf(make(items), Capped.prototype);
        const shown = items.slice(0, 2);
        expect([capped.map((each) => each), capped.filter(() => true)]).toEqual([shown, shown]);
        expect([capped.last(), capped.findIndex((_, i) => i > 1)]).toEqual([shown[1], -1]);
      });

    it('has a view go through its own loops', () => {
      const plain = readonlyView(make(items));
      for (const name of VIEWED) {
        let calls = 0;
        const source = overriding(name, (inherited, ...args) => (calls++, inherited(...args)))();
        expect(call(readonlyView(source), name, x), name).toEqual(call(plain, name, x));
        expect(calls, name).toBe(1);
      }
    });

    it('cannot hand itself to the callbacks of a view', () => {
      const heardBy = (source, name) => {
        const heard = [];
        readonlyView(source)[name](function (...args) {
          heard.push([this, ...args]);
        }, 'given');
        return heard;
      };
      for (const name of ['forEach', 'map', 'filter', 'find', 'every', 'reduce']) {
        const source = overriding(name, function (inherited, callback, ...rest) {
          return inherited((...args) => callback.call(this, ...args, this), ...rest);
        })();
        expect(heardBy(source, name), name).toEqual(heardBy(make(items), name));
      }
    });

    it('has a view refuse a callback that is no function, through its own loop', () => {
      const source = overriding('forEach', (inherited, ...args) => inherited(...args))();
      expect(() => readonlyView(source).forEach(7)).toThrow('as a callback');
    });

    it('shows a view only what its own `at` gives', () => {
      const source = overriding('at', (at, index) => (at(index) === undefined ? undefined : x))();
      const masked = readonlyView([x, x, x, x]);
      const views = [readonlyView, ...(subject.has('set') && source.swap ? [fixedSizeView] : [])];
      // A view leaves its searches and its JSON to the source.
      const reads = methodsOf(masked).filter((name) => !/ndexOf|includes|JSON/.test(String(name)));
      for (const viewOf of views) {
        for (const name of reads) {
          expect(call(viewOf(source), name, x), String(name)).toEqual(call(masked, name, x));
        }
      }
    });
  });
}
