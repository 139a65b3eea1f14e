import { PriorityMap } from '@coll/ring-queue';
import FlatQueue from 'flatqueue';
import { type Case, forEach, random } from '../case.js';

/** The edges of node `n` are those from `starts[n]` up to `starts[n + 1]`. */
interface Graph {
  starts: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

function makeGraph(size: number, neighboursOf: (node: number) => number[]): Graph {
  const next = random();
  const starts = new Int32Array(size + 1);
  const targets: number[] = [];
  for (let node = 0; node < size; node++) starts[node + 1] = targets.push(...neighboursOf(node));
  const weights = Float64Array.from(targets, () => 1 + next() / 2 ** 26);
  return { starts, targets: Int32Array.from(targets), weights };
}

function makeGrid(size: number): Graph {
  const side = Math.ceil(Math.sqrt(size));
  return makeGraph(size, (node) => {
    const across = [node - 1, node + 1].filter((to) => Math.abs((to % side) - (node % side)) === 1);
    return [...across, node - side, node + side].filter((to) => to >= 0 && to < size);
  });
}

function makeNetwork(size: number): Graph {
  const next = random(1);
  return makeGraph(size, () => Array.from({ length: 10 }, () => next() % size));
}

/** Each fills in the distances from node 0, which all start as `Infinity` but its own. */
const SEARCHES: Record<string, (graph: Graph, distances: Float64Array) => void> = {
  coll({ starts, targets, weights }, distances) {
    const open = new PriorityMap<number>().set(0, 0);
    for (let node; (node = open.shift()) !== undefined;) {
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const distance = distances[node] + weights[edge];
        if (distance >= distances[targets[edge]]) continue;
        distances[targets[edge]] = distance;
        open.set(targets[edge], distance);
      }
    }
  },
  'flatqueue, stale entries'({ starts, targets, weights }, distances) {
    const open = new FlatQueue<number>();
    open.push(0, 0);
    while (open.length > 0) {
      const queuedAt = open.peekValue() as number;
      const node = open.pop() as number;
      if (queuedAt > distances[node]) continue;
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const distance = distances[node] + weights[edge];
        if (distance >= distances[targets[edge]]) continue;
        distances[targets[edge]] = distance;
        open.push(targets[edge], distance);
      }
    }
  },
};

const shortestPaths = (make: (size: number) => Graph): Case['contestants'] =>
  forEach(SEARCHES, (search) => (size) => {
    const graph = make(size);
    return () => {
      const distances = new Float64Array(size).fill(Infinity, 1);
      search(graph, distances);
      let total = 0;
      for (let node = 0; node < size; node++) total = (total + (distances[node] | 0)) | 0;
      return total;
    };
  });

/** Timers that are known by their ids, as those of `setTimeout` are. */
interface Timers {
  start(id: number, due: number): void;
  cancel(id: number): void;
  /** Takes a timer that is due, and returns its id, or -1. */
  fire(now: number): number;
}

const TIMERS: Record<string, (count: number) => Timers> = {
  coll() {
    const timers = new PriorityMap<number>();
    return {
      start: (id, due) => void timers.set(id, due),
      cancel: (id) => void timers.delete(id),
      fire: (now) =>
        (timers.firstPriority() ?? Infinity) <= now ? (timers.shift() as number) : -1,
    };
  },
  'flatqueue, cancelled flags'(count) {
    const timers = new FlatQueue<number>();
    const cancelled = new Uint8Array(count);
    return {
      start: (id, due) => timers.push(id, due),
      cancel: (id) => void (cancelled[id] = 1),
      fire(now) {
        while ((timers.peekValue() ?? Infinity) <= now) {
          const id = timers.pop() as number;
          if (!cancelled[id]) return id;
        }
        return -1;
      },
    };
  },
};

export const PRIORITY_MAP_CASES: Case[] = [
  {
    id: 'dijkstra-grid',
    title: 'PriorityMap: shortest paths on a grid of 250k',
    size: 250_000,
    rows: [{ rivals: ['flatqueue, stale entries'], target: 0.85 }],
    contestants: shortestPaths(makeGrid),
  },
  {
    id: 'dijkstra-network',
    title: 'PriorityMap: shortest paths among 100k nodes with 10 edges each',
    size: 100_000,
    rows: [{ rivals: ['flatqueue, stale entries'], target: 1.1 }],
    contestants: shortestPaths(makeNetwork),
  },
  {
    id: 'timers',
    title: 'PriorityMap: 20k timers, nine in ten cancelled',
    size: 20_000,
    rows: [{ rivals: ['flatqueue, cancelled flags'], target: 1 }],
    contestants: forEach(TIMERS, (make) => (size) => {
      const next = random();
      const dues = Float64Array.from({ length: size }, () => next() / 2 ** 16);
      return () => {
        const timers = make(size);
        for (let id = 0; id < size; id++) timers.start(id, dues[id]);
        for (let id = 0; id < size; id++) if (id % 10 !== 0) timers.cancel(id);
        let total = 0;
        for (let now = 0; now <= 2 ** 16; now += 64) {
          for (let id; (id = timers.fire(now)) >= 0;) total = (Math.imul(total, 31) + id) | 0;
        }
        return total;
      };
    }),
  },
];
