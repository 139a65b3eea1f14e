import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const BY_NAME = /^Cannot .*\b(Collection|KeyedCollection)\b/;

/**
 * Today's functions either work on the collections of a release, or refuse them by name with nothing
 * changed. The first project has that release on today's core, and the second has today's packages.
 */
export function severalCollections(projects) {
  const load = (project, name) => createRequire(join(projects()[project], 'package.json'))(name);
  const OLD = {
    Collection: () => new (load(0, '@coll/list').Collection)([1]),
    KeyedCollection: () => new (load(0, '@coll/keyed').KeyedCollection)(Number, [1]),
  };

  /** Gives what `start` gives, or else `undefined` once it has checked the refusal. */
  function unlessRefused(old, start, message = BY_NAME) {
    try {
      return start();
    } catch (error) {
      expect([error.name, old.toArray()]).toEqual(['TypeError', [1]]);
      expect(error.message).toMatch(message);
      expect(old.push(2)).toBe(2);
    }
  }

  describe.each(Object.keys(OLD))('its %s', (name) => {
    it('is all or nothing in batchAll, or is refused', () => {
      const { batchAll } = load(0, '@coll/core/kit');
      const [old, other] = [OLD[name](), new (load(1, '@coll/list').Collection)()];
      const state = () => `${old.toArray()} | ${other}`;
      const heard = [];
      if (!unlessRefused(old, () => batchAll([other, old], () => true))) return;
      for (const each of [old, other]) each.subscribe(() => heard.push(state()));
      const move = () => other.push(old.pop());
      expect(() => batchAll([old, other], () => (move(), expect.fail('undo')))).toThrow('undo');
      expect([state(), heard]).toEqual(['1 | ', []]);
      batchAll([old, other], move);
      expect(heard).toEqual([' | 1', ' | 1']);
    });

    it('is followed by select of an array, or is refused', () => {
      const { select } = load(0, '@coll/core/kit');
      const [old, other] = [OLD[name](), new (load(1, '@coll/list').Collection)()];
      const read = (...both) => both.map(({ length }) => length).join('+');
      const store = unlessRefused(old, () => select([old, other], read), /reports its changes$/);
      if (!store) return;
      const seen = [];
      store.subscribe((text) => seen.push(text));
      old.batch(() => (other.push(1), old.push(2)));
      other.pop();
      expect(seen).toEqual(['1+0', '2+1', '2+0']);
    });
  });

  it.each([
    ['selectItem', ({ selectItem }, old) => selectItem(old, 2).getSnapshot],
    [
      'leftJoin',
      ({ KeyedCollection, leftJoin }, old) => {
        const left = new KeyedCollection(Number, [2]);
        const joined = leftJoin(left, old, Number, (_, match) => match);
        return () => joined.first();
      },
    ],
    [
      'Replica',
      ({ Replica }, old) => {
        const replica = new Replica({ old }, { optimistic: true });
        return () => replica.pending[0]?.[0].key;
      },
    ],
  ])('has a KeyedCollection that %s follows, or refuses', (_, follow) => {
    const old = OLD.KeyedCollection();
    const read = unlessRefused(old, () => follow(load(1, '@coll/keyed'), old));
    if (!read) return;
    expect([read(), old.push(2), read()]).toEqual([undefined, 2, 2]);
  });
}
