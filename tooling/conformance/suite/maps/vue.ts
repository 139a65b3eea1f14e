import {
  computed,
  effect,
  isReactive,
  isReadonly,
  reactive,
  readonly,
  ref,
  toRaw,
  watch,
} from '@vue/reactivity';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { editsOf, expectEntries, numbered } from './model.js';

const READS = {
  size: (map) => map.size,
  get: (map) => map.get(1),
  has: (map) => map.has(1),
  keys: (map) => [...map.keys()],
  values: (map) => [...map.values()],
  entries: (map) => [...map],
  forEach(map) {
    const values = [];
    map.forEach((value) => values.push(value));
    return values;
  },
};

/** Behind `reactive` it is followed as a Map is, and behind `readonly` it cannot be changed. */
export function behindVue(subject) {
  const { make } = subject;

  describe('behind Vue’s reactive', () => {
    it.each(editsOf(subject))('brings every read up to date after %s(%j)', (edit, args) => {
      const map = reactive(make(numbered(300)));
      const reads = Object.values(READS).map((read) => [read, computed(() => read(map))]);
      for (const [, result] of reads) void result.value;
      map[edit](...args);
      for (const [read, result] of reads) expect(result.value).toEqual(read(toRaw(map)));
    });

    it('never shows an effect half of an edit', () => {
      const map = reactive(make([]));
      const torn = [];
      effect(() => {
        const entries = [...map];
        const isWhole = entries.every(([key, value]) => value === key * 10);
        if (!isWhole || entries.length !== map.size) torn.push(entries);
      });
      for (const [key, value] of numbered(150)) map.set(key, value);
      for (const [key] of numbered(150)) map.delete(key);
      expect(torn).toEqual([]);
    });

    it('does not run an effect again for another effect’s reads', () => {
      const map = reactive(make(numbered(3)));
      let runs = 0;
      effect(() => (runs++, Object.values(READS).map((read) => read(map))));
      Object.values(READS).forEach((read) => read(map));
      expect(runs).toBe(1);
    });

    it.each([
      ['set', [1, 10]],
      ['delete', [1]],
      ['clear', []],
    ])('does not run an effect again that only called %s', (edit, args) => {
      const map = reactive(make(numbered(3)));
      let runs = 0;
      effect(() => (runs++, map[edit](...args)));
      map.set(1, 99).delete(2);
      map.clear();
      expect(runs).toBe(1);
    });

    if (subject.keys === 'any') {
      it('finds a key that it holds as a proxy', () => {
        const key = reactive({});
        const map = reactive(make([[key, 1]])).set(key, 2);
        expect([map.size, map.get(key), map.delete(key), map.size]).toEqual([1, 2, true, 0]);
      });

      it('finds the keys that it hands out, also behind readonly, and a ref stays one', () => {
        const count = ref(3);
        const raw = make([
          [{}, 1],
          [count, 2],
        ]);
        for (const map of [reactive(raw), readonly(raw)]) {
          expect([...map.keys()].map((key) => map.get(key)).sort()).toEqual([1, 2]);
        }
        expect([...reactive(raw).keys()]).toContain(count);
      });

      it('finds a key with or without its proxy', () => {
        const key = {};
        const map = reactive(make([])).set(reactive(key), 1);
        expect([map.get(key), map.get(reactive(key)), toRaw(map).get(key)]).toEqual([1, 1, 1]);
        expect([map.delete(reactive(key)), map.size]).toEqual([true, 0]);
      });
    }

    if (subject.values === 'any') {
      it('stores a value itself, and hands out its proxy', () => {
        const value = { count: 0 };
        const map = reactive(make([])).set(1, reactive(value));
        expect(toRaw(map).get(1)).toBe(value);
        const given = [map.get(1), ...map.values(), [...map][0][1], ...READS.forEach(map)];
        expect(given.map(isReactive)).toEqual([true, true, true, true]);
      });

      it('runs a deep watch when a field of a value changes', () => {
        const map = reactive(make([[1, { count: 0 }]]));
        const heard = vi.fn();
        watch(map, heard, { deep: true });
        map.get(1).count++;
        expect(heard).toHaveBeenCalledOnce();
      });
    }
  });

  describe('behind Vue’s readonly', () => {
    it('can be read in every way', () => {
      expectEntries(subject, readonly(make(numbered(300))), numbered(300));
    });

    it.each(editsOf(subject))('is not changed by %s(%j)', async (edit, args) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      for (const wrap of [readonly, (map) => readonly(reactive(map))]) {
        const map = make(numbered(300));
        try {
          await wrap(map)[edit](...args);
        } catch (error) {
          expect(error.message).toContain('read-only proxy');
        }
        expectEntries(subject, map, numbered(300));
      }
    });

    if (subject.values === 'any')
      it('hands out values that are read-only too', () => {
        expect(isReadonly(readonly(make([[1, {}]])).get(1))).toBe(true);
      });
  });
}
