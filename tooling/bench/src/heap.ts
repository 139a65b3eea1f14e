import { GCProfiler } from 'node:v8';
import { kept } from './case.js';

/** Bytes in use after a full collection, those of typed arrays included. Needs `--expose-gc`. */
function bytesInUse(): number {
  for (let i = 0; i < 4; i++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that only `kept.value` holds. It lets go of it. */
export function weighKept(): number {
  if (!kept.value) return 0;
  // The first collections also drop code that has gone cold.
  bytesInUse();
  const before = bytesInUse();
  kept.value = undefined;
  return before - bytesInUse();
}

/** The bytes that only the result of `build` holds. */
export function weigh(build: () => unknown): number {
  // In a function of its own, so that no variable holds the result.
  (() => (kept.value = build()))();
  return weighKept();
}

/** How many garbage collections `work` causes. */
export function countCollections(work: () => void): number {
  bytesInUse();
  const profiler = new GCProfiler();
  profiler.start();
  work();
  return profiler.stop().statistics.length;
}
