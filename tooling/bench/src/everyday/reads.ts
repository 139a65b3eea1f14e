import {
  againstArray,
  againstDenque,
  againstMap,
  type Caller,
  except,
  type Operation,
  type Ours,
} from './operation.js';

const VISITS = [
  againstArray({
    name: 'forEach',
    targets: { all: 0.35 },
    ours(list) {
      let total = 0;
      list.forEach((item) => {
        total += numberOf(item) | 0;
      });
      return total;
    },
  }),
  againstArray({
    name: 'reduce',
    targets: { all: 0.35 },
    ours: (list) => list.reduce((total, item) => total + (numberOf(item) | 0), 0),
  }),
  againstArray({
    name: 'findIndex',
    targets: { all: 0.35 },
    ours(list, { items }) {
      const wanted = numberOf(items[items.length - 2]);
      return list.findIndex((item) => numberOf(item) === wanted);
    },
  }),
];

const fromColdCaller = (visit: Operation): Operation => ({
  ...visit,
  name: `${visit.name} (cold)`,
  needs: [visit.name],
  targets: { all: 1 },
  cold: true,
});

const COPY_TARGETS = { all: 0.6, keyed: 0.35 };
const ONE_ITEM_TARGETS = { queue: 0.7, chunked: 0.7, keyed: 0.7 };

// These alternate between two collections, or the engine would lift the read out of the loop.
const first: Caller<Ours> = (list, { twin }) => {
  let total = 0;
  for (let i = 0; i < 1000; i++) total += numberOf((i & 1 ? list : twin).first());
  return total;
};
const last: Caller<Ours> = (list, { twin }) => {
  let total = 0;
  for (let i = 0; i < 1000; i++) total += numberOf((i & 1 ? list : twin).last());
  return total;
};

const get: Caller<Ours> = (list) => {
  let total = 0;
  for (let i = 0; i < list.length; i++) total += numberOf(list.get(i));
  return total;
};

export const READS: Operation[] = [
  ...VISITS,
  ...VISITS.map(fromColdCaller),
  againstArray({
    name: 'filter',
    targets: { all: 0.6 },
    ours: (list, input) => (input.kept = list.filter((item) => (numberOf(item) & 1) === 0)).length,
  }),
  againstArray({
    name: 'map',
    targets: { all: 0.9 },
    ours: (list, input) => (input.kept = list.map((item) => numberOf(item) + 1))[list.length - 1],
  }),
  againstArray({
    name: 'for-of',
    needs: ['values'],
    targets: { all: 0.35, list: 0.5, typed: 0.5 },
    ours(list) {
      let total = 0;
      for (const item of list) total += numberOf(item);
      return total;
    },
  }),
  againstArray({
    name: 'entries',
    on: except('keyed'),
    targets: { all: 0.5 },
    ours(list) {
      let total = 0;
      for (const [index, item] of list.entries()) total += index + numberOf(item);
      return total;
    },
  }),
  againstMap({
    name: 'entries',
    targets: { all: 0.5 },
    ours(keyed) {
      let total = 0;
      for (const [key, item] of keyed.entries()) total += key.length + numberOf(item);
      return total;
    },
  }),
  againstMap({
    name: 'keys',
    targets: { all: 0.5 },
    ours(keyed) {
      let total = 0;
      for (const key of keyed.keys()) total += key.length;
      return total;
    },
  }),
  againstArray({
    name: 'indexOf',
    targets: { all: 0.8 },
    ours: (list, { items }) => list.indexOf(items[items.length - 2]),
  }),
  againstArray({
    name: 'includes',
    targets: { all: 0.8 },
    ours: (list, { items }) => Number(list.includes(items[items.length - 2])),
  }),
  againstArray({
    name: 'toArray',
    targets: COPY_TARGETS,
    ours: (list, input) => numberOf((input.kept = list.toArray()).at(-1)),
    theirs: (array, input) => numberOf((input.kept = array.slice()).at(-1)),
  }),
  againstArray({
    name: 'slice',
    targets: COPY_TARGETS,
    ours: (list, input) => numberOf((input.kept = list.slice(10, -10)).at(-1)),
  }),
  againstArray({
    name: 'first',
    on: except('queue'),
    targets: ONE_ITEM_TARGETS,
    ours: first,
    theirs(array, { twin }) {
      let total = 0;
      for (let i = 0; i < 1000; i++) total += numberOf((i & 1 ? array : twin)[0]);
      return total;
    },
  }),
  againstDenque({
    name: 'first',
    targets: ONE_ITEM_TARGETS,
    ours: first,
    theirs(queue, { twin }) {
      let total = 0;
      for (let i = 0; i < 1000; i++) total += numberOf((i & 1 ? queue : twin).peekFront());
      return total;
    },
  }),
  againstArray({
    name: 'last',
    on: except('queue'),
    targets: ONE_ITEM_TARGETS,
    ours: last,
    theirs(array, { twin }) {
      let total = 0;
      for (let i = 0; i < 1000; i++) {
        const chosen = i & 1 ? array : twin;
        total += numberOf(chosen[chosen.length - 1]);
      }
      return total;
    },
  }),
  againstDenque({
    name: 'last',
    targets: ONE_ITEM_TARGETS,
    ours: last,
    theirs(queue, { twin }) {
      let total = 0;
      for (let i = 0; i < 1000; i++) total += numberOf((i & 1 ? queue : twin).peekBack());
      return total;
    },
  }),
  againstArray({
    name: 'get',
    on: except('queue', 'keyed'),
    targets: ONE_ITEM_TARGETS,
    ours: get,
    theirs(array) {
      let total = 0;
      for (let i = 0; i < array.length; i++) total += numberOf(array[i]);
      return total;
    },
  }),
  againstDenque({
    name: 'get',
    targets: ONE_ITEM_TARGETS,
    ours: get,
  }),
  againstMap({
    name: 'get',
    targets: ONE_ITEM_TARGETS,
    ours(keyed, { shuffled }) {
      let total = 0;
      for (let i = 0; i < shuffled.length; i++) total += numberOf(keyed.get(shuffled[i].key));
      return total;
    },
  }),
  againstArray({
    name: 'binarySearch',
    targets: { all: 0.6 },
    ours(list, { shuffled }) {
      let total = 0;
      for (let i = 0; i < shuffled.length; i += 10)
        total += list.binarySearch(shuffled[i], (a, b) => numberOf(a) - numberOf(b));
      return total;
    },
    theirs(array, { shuffled }) {
      let total = 0;
      for (let i = 0; i < shuffled.length; i += 10) {
        let low = 0;
        let high = array.length;
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (numberOf(array[middle]) - numberOf(shuffled[i]) < 0) low = middle + 1;
          else high = middle;
        }
        total += low;
      }
      return total;
    },
  }),
];
