import {
  againstArray,
  againstDenque,
  againstMap,
  type Caller,
  except,
  type Operation,
  type Ours,
} from './operation.js';

const push: Caller<Ours> = (list, { items }) => {
  for (let i = 0; i < items.length; i++) list.push(items[i]);
  return list.length;
};

export const EDITS: Operation[] = [
  againstArray({
    name: 'from an array',
    needs: [],
    on: ({ constructs, family }) => constructs && family !== 'keyed',
    targets: { all: 0.7 },
    ours: (_, input) => (input.kept = input.make(input.items)).length,
  }),
  againstArray({
    name: 'make with two',
    needs: ['push'],
    on: ({ family }) => family === 'list',
    targets: { all: 0.5 },
    ours(_, input) {
      let total = 0;
      for (let i = 1; i < 100; i++) {
        const list = (input.kept = input.make());
        list.push(input.items[i - 1]);
        total += list.push(input.items[i]);
      }
      return total;
    },
    theirs(_, input) {
      let total = 0;
      for (let i = 1; i < 100; i++) {
        const array: unknown[] = (input.kept = []);
        array.push(input.items[i - 1]);
        total += array.push(input.items[i]);
      }
      return total;
    },
  }),
  againstMap({
    name: 'make with one',
    needs: ['push'],
    on: ({ constructs }) => constructs,
    targets: { all: 0.3 },
    ours(_, input) {
      let total = 0;
      for (let i = 0; i < 100; i++) total += (input.kept = input.make()).push(input.items[i]);
      return total;
    },
    theirs(_, input) {
      let total = 0;
      for (let i = 0; i < 100; i++)
        total += (input.kept = new Map()).set(input.items[i].key, input.items[i]).size;
      return total;
    },
  }),
  againstMap({
    name: 'clone',
    targets: { all: 0.7 },
    ours: (keyed, input) => (input.kept = keyed.clone()).length,
    theirs: (map, input) => (input.kept = new Map(map)).size,
  }),
  againstArray({
    name: 'push',
    on: except('queue', 'keyed'),
    startsFrom: 'nothing',
    targets: { chunked: 0.5 },
    ours: push,
  }),
  againstDenque({ name: 'push', startsFrom: 'nothing', ours: push }),
  againstArray({
    name: 'push with a listener',
    needs: ['push', 'subscribe'],
    on: except('keyed'),
    startsFrom: 'nothing',
    targets: { all: 0.3 },
    ours(list, { items }) {
      let total = 0;
      list.subscribe((change) => {
        if (change.type === 'insert') total += change.index + change.items.length;
      });
      for (let i = 0; i < items.length; i++) list.push(items[i]);
      return total;
    },
    theirs(array, { items }) {
      let total = 0;
      const listeners = new Set<
        (change: { type: string; index: number; items: unknown[] }) => void
      >();
      listeners.add((change) => {
        if (change.type === 'insert') total += change.index + change.items.length;
      });
      for (let i = 0; i < items.length; i++) {
        const change = { type: 'insert', index: array.push(items[i]) - 1, items: [items[i]] };
        for (const listener of listeners) listener(change);
      }
      return total;
    },
  }),
  againstMap({
    name: 'upsert',
    targets: { all: 0.6 },
    ours(keyed, { shuffled, copies }) {
      for (let i = 0; i < copies.length; i++) keyed.upsert(copies[i]);
      const replaced = Number(keyed.get(copies[0].key) === copies[0]);
      for (let i = 0; i < shuffled.length; i++) keyed.upsert(shuffled[i]);
      return keyed.length + replaced;
    },
    theirs(map, { shuffled, copies }) {
      for (let i = 0; i < copies.length; i++) map.set(copies[i].key, copies[i]);
      const replaced = Number(map.get(copies[0].key) === copies[0]);
      for (let i = 0; i < shuffled.length; i++) map.set(shuffled[i].key, shuffled[i]);
      return map.size + replaced;
    },
  }),
  againstMap({
    name: 'delete then push',
    needs: ['delete', 'push'],
    targets: { all: 0.5 },
    // The random keys go on from call to call, or each delete would meet the oldest item.
    ours(keyed, input) {
      const { shuffled } = input;
      let place = Number(input.kept ?? 1);
      let deleted = 0;
      for (let i = 0; i < shuffled.length; i++) {
        place = (Math.imul(place, 1664525) + 1013904223) | 0;
        const item = shuffled[(place >>> 8) % shuffled.length];
        if (keyed.delete(item.key)) deleted++;
        keyed.push(item);
      }
      input.kept = place;
      return deleted + keyed.length;
    },
    theirs(map, input) {
      const { shuffled } = input;
      let place = Number(input.kept ?? 1);
      let deleted = 0;
      for (let i = 0; i < shuffled.length; i++) {
        place = (Math.imul(place, 1664525) + 1013904223) | 0;
        const item = shuffled[(place >>> 8) % shuffled.length];
        if (map.delete(item.key)) deleted++;
        map.set(item.key, item);
      }
      input.kept = place;
      return deleted + map.size;
    },
  }),
  againstArray({
    name: 'sort',
    startsFrom: 'shuffled',
    targets: { all: 0.85 },
    ours: (list) => numberOf(list.sort((a, b) => numberOf(a) - numberOf(b)).at(10)),
  }),
  againstArray({
    name: 'sort numbers',
    needs: ['sort'],
    on: except('keyed'),
    numbers: true,
    startsFrom: 'shuffled',
    targets: { all: 1.5 },
    ours: (list) => numberOf(list.sort().at(10)),
    theirs: (array) => numberOf(array.sort((a, b) => numberOf(a) - numberOf(b)).at(10)),
  }),
  againstArray({
    name: 'reverse',
    targets: { all: 0.6 },
    ours: (list) => numberOf(list.reverse().at(10)) - numberOf(list.reverse().at(10)),
  }),
  againstArray({
    name: 'move',
    targets: { all: 0.6 },
    ours(list, { shuffled }) {
      let total = 0;
      for (let i = 0; i < 20; i += 2) {
        const from = numberOf(shuffled[i]) | 0;
        const to = numberOf(shuffled[i + 1]) | 0;
        list.move(from, to);
        total += numberOf(list.at(to));
        list.move(to, from);
      }
      return total;
    },
    theirs(array, { shuffled }) {
      let total = 0;
      for (let i = 0; i < 20; i += 2) {
        const from = numberOf(shuffled[i]) | 0;
        const to = numberOf(shuffled[i + 1]) | 0;
        array.splice(to, 0, array.splice(from, 1)[0]);
        total += numberOf(array.at(to));
        array.splice(from, 0, array.splice(to, 1)[0]);
      }
      return total;
    },
  }),
  againstArray({
    name: 'removeWhere',
    on: except('keyed'),
    startsFrom: 'items',
    targets: { all: 0.6 },
    ours: removeOdd,
    theirs: (array, input) =>
      (input.kept = array.filter((item) => (numberOf(item) & 1) === 0)).length,
  }),
  againstMap({
    name: 'removeWhere',
    startsFrom: 'items',
    targets: { all: 0.6 },
    ours: removeOdd,
    theirs(map) {
      for (const item of map.values()) if (numberOf(item) & 1) map.delete(item.key);
      return map.size;
    },
  }),
];

function removeOdd(list: Pick<Ours, 'removeWhere' | 'length'>): number {
  list.removeWhere((item) => (numberOf(item) & 1) === 1);
  return list.length;
}
