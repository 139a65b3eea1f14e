import fc from 'fast-check';
import { range } from './assertions.js';

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byParity = (a, b) => (Number(a) % 2) - (Number(b) % 2);

function rearrange(array, { start, end }, change) {
  change(array.slice(start, end)).forEach((item, i) => (array[start + i] = item));
}

/**
 * Every mutator: how to pick valid arguments, and what it does to a plain array. `pick` gets a
 * `draw`, whose `index()` is `undefined` when there are no items. `model` returns the result.
 */
export const OPERATIONS = {
  push: {
    pick: (d) => (d.below(2) ? [d.item()] : d.items().slice(0, 3)),
    model: (a, ...items) => a.push(...items),
  },
  pushAll: { pick: (d) => [d.items()], model: (a, items) => a.push(...items) },
  // A sorted subject gives every item the same key, so it adds at the end.
  add: { pick: (d) => [d.item()], model: (a, item) => a.push(item) - 1 },
  addAll: { pick: (d) => [d.items()], model: (a, items) => void a.push(...items) },
  pop: { pick: () => [], model: (a) => a.pop() },
  shift: { pick: () => [], model: (a) => a.shift() },
  unshift: {
    pick: (d) => (d.below(2) ? [d.item()] : d.items()),
    model: (a, ...items) => a.unshift(...items),
  },
  insert: {
    pick: (d) => [d.position(), d.item()],
    model: (a, i, item) => void a.splice(i, 0, item),
  },
  insertRange: {
    pick: (d) => [d.position(), d.items()],
    model: (a, i, items) => void a.splice(i, 0, ...items),
  },
  removeAt: { pick: (d) => [d.index()], model: (a, i) => a.splice(i, 1)[0] },
  removeRange: {
    pick: (d) => [d.span()].flatMap(({ start, end }) => [start, end - start]),
    model: (a, i, count) => void a.splice(i, count),
  },
  remove: {
    pick: (d) => [d.known()],
    model: (a, item) => a.includes(item) && a.splice(a.indexOf(item), 1).length > 0,
  },
  removeWhere: {
    pick: (d) => [1 + d.below(9)].map((n) => (_, i) => (n > 6 ? i % n > 0 : i % n === 1)),
    model(a, predicate) {
      const kept = a.filter((item, i) => !predicate(item, i));
      return a.splice(0, a.length, ...kept).length - kept.length;
    },
  },
  splice: {
    pick: (d) => [d.position() - d.below(3), d.below(9), ...d.items().slice(0, 300)],
    model: (a, ...args) => a.splice(...args),
  },
  replaceAll: {
    pick: (d) => [d.items()],
    model: (a, items) => void a.splice(0, Infinity, ...items),
  },
  clear: { pick: () => [], model: (a) => void a.splice(0) },
  resize: {
    pick: (d) => [d.position() + d.items().length, (i) => d.value(i)],
    model(a, length, create) {
      while (a.length < length) a.push(create(a.length));
      a.length = length;
    },
  },
  set: { pick: (d) => [d.index(), d.item()], model: (a, i, item) => void (a[i] = item) },
  setAt: { pick: (d) => [d.index(), d.item()], model: (a, i, item) => void (a[i] = item) },
  replace: {
    pick: (d) => [d.known(), d.item()],
    model: (a, item, next) => a.includes(item) && a.splice(a.indexOf(item), 1, next).length > 0,
  },
  fill: {
    pick: (d) => [d.item(), d.span()],
    model: (a, item, { start, end }) => void a.fill(item, start, end),
    chains: true,
  },
  swap: {
    pick: (d) => [d.index(), d.index()],
    model: (a, i, j) => void ([a[i], a[j]] = [a[j], a[i]]),
  },
  move: {
    pick: (d) => [d.index(), d.index()],
    model: (a, from, to) => void a.splice(to, 0, ...a.splice(from, 1)),
  },
  reverse: {
    pick: (d) => [d.span()],
    model: (a, span) => rearrange(a, span, (part) => part.reverse()),
    chains: true,
  },
  sort: {
    pick: (d) => [d.below(2) ? byParity : null, d.span()].map((arg) => arg ?? undefined),
    model: (a, compare = ascending, span) => rearrange(a, span, (part) => part.sort(compare)),
    chains: true,
  },
  rotate: {
    pick: (d) => [d.below(5000) - 2500],
    model: (a, steps) =>
      void a.unshift(...a.splice(a.length - (((steps % a.length) + a.length) % a.length))),
  },
  reserve: { pick: (d) => [d.below(3000)], model: () => {} },
  trim: { pick: () => [], model: () => {} },
};

/** A sequence of calls, each a method's name and the dice from which its arguments are drawn. */
export function arbitraryCalls(names, maxLength) {
  const dice = fc.array(fc.noBias(fc.nat(99_999)), { minLength: 4, maxLength: 4 });
  return fc.array(fc.tuple(fc.noBias(fc.constantFrom(...names)), dice), { maxLength, size: 'max' });
}

/** The arguments of a call on these items, or `undefined` if it needs an item and there is none. */
export function pickArguments(name, dice, model, value, maxBatch) {
  let rolled = 0;
  let possible = true;
  const below = (bound) => dice[rolled++ % dice.length] % bound;
  const position = () => below(model.length + 1);
  const draw = {
    below,
    value,
    position,
    index: () => ((possible &&= model.length > 0), below(model.length)),
    item: () => value(below(100_000)),
    known: () => (model.length > 0 && below(4) ? model[below(model.length)] : value(7)),
    items: () => range(below(maxBatch + 1), below(100_000)).map(value),
    span() {
      const [start, end] = [position(), position()].sort(ascending);
      return { start, end };
    },
  };
  const args = OPERATIONS[name].pick(draw);
  return possible ? args : undefined;
}
