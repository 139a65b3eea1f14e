import { GCProfiler } from 'node:v8';

/** Warms `step` up, then counts the garbage collections in ten million more calls of it. */
export function countCollections(step) {
  const run = (times) => {
    for (let i = 0; i < times; i++) step(i);
  };
  for (let i = 0; i < 10; i++) run(100_000);
  const profiler = new GCProfiler();
  profiler.start();
  run(10_000_000);
  return profiler.stop().statistics.length;
}
