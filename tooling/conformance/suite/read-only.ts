import { reactive, readonly, shallowReadonly, watch } from '@vue/reactivity';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { expectItems } from './assertions.js';
import { call, EDITS, methodsOf, READS } from './members.js';
import { worn } from './worn.js';

export const READ_ONLY = [
  ['readonly', readonly],
  ['shallowReadonly', shallowReadonly],
  ['readonly of reactive', (value) => readonly(reactive(value))],
];

function muteWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mockClear();
}

/** Runs an edit, and expects Vue's one warning, or else the error that stands for it. */
export async function expectRefused(name, edit) {
  const warn = muteWarnings();
  let result;
  try {
    result = await edit();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const wording = `^Cannot run (${String(name).replace(/[()]/g, '.')}|a batch) through a read-only proxy: expected the`;
    return expect(error.message).toMatch(new RegExp(wording));
  }
  const warnings = warn.mock.calls.map(([text]) => text);
  expect(warnings).toEqual([expect.stringContaining(`"${String(name)}" failed`)]);
  return result;
}

/** What an edit gives when it has changed nothing, if that is not `undefined`. */
function nothingDone(name, items) {
  if (['push', 'pushAll', 'unshift'].includes(name)) return items.length;
  if (['remove', 'replace', 'delete', 'refresh', 'tryPush'].includes(name)) return false;
  if (['sort', 'reverse', 'fill'].includes(name)) return items;
  return { removeWhere: 0, add: -1, splice: [], drain: [] }[name];
}

/** Through Vue's read-only proxies every read works, and every edit ends and changes nothing. */
export function readOnly(subject) {
  const { item, make, typed } = subject;
  const methods = methodsOf(make([]));
  const x = item(100);

  describe.each(READ_ONLY)('behind Vue’s %s', (_, wrap) => {
    it('gives every read’s own result', () => {
      const collection = worn(subject, 300);
      for (const name of methods.filter((each) => !(each in EDITS))) {
        expect(call(wrap(collection), name, x), String(name)).toEqual(call(collection, name, x));
      }
    });

    if (methods.some((name) => name in EDITS))
      it.each([6, 300])('takes no edit to its %i items, and says that it made none', async (n) => {
        const collection = worn(subject, n);
        const look = () => [
          collection.capacity,
          collection.limit,
          [...(collection.keys?.() ?? [])],
        ];
        const [items, before, iterator] = [collection.toArray(), look(), collection.values()];
        const listener = vi.fn();
        collection.subscribe?.(listener);
        for (const name of methods.filter((each) => !(each in READS))) {
          await expectRefused(name, () =>
            expect(call(wrap(collection), name, x), name).toEqual(nothingDone(name, items)),
          );
          expectItems(collection, items);
        }
        muteWarnings();
        Object.assign(wrap(collection), { capacity: 999, limit: 1 });
        expect([look(), [...iterator], listener.mock.calls]).toEqual([before, items, []]);
      });
  });

  if (methods.includes('clear'))
    it('takes no edit through readonly from a subclass’s own method, but takes it directly', async () => {
      const collection = make([item(1)]);
      class Resettable extends collection.constructor {
        reset() {
          super.clear();
        }
      }
      Object.setPrototypeOf(collection, Resettable.prototype);
      await expectRefused('clear', () => readonly(collection).reset());
      expectItems(collection, [item(1)]);
      collection.reset();
      expectItems(collection, []);
    });

  if (!typed)
    it.each([1, 300])('runs a deep watch when a field of one of its %i items changes', (length) => {
      const items = Array.from({ length }, () => ({ count: 0 }));
      const heard = vi.fn();
      watch(reactive(make(items)), heard, { deep: true });
      reactive(items.at(-1)).count++;
      expect(heard).toHaveBeenCalledOnce();
    });
}
