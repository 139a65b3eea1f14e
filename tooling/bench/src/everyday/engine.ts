// Control over V8's compilers. The process needs `--expose-gc`, and `ENGINE_FLAGS`.
import type { ItemKind } from './items.js';
import type { Caller } from './operation.js';

/**
 * The last two only shorten the way to the top compiler. Without them the warm-up would also have
 * to wait for a background thread, and on Node 24 for a second spent in the middle compiler.
 */
export const ENGINE_FLAGS = [
  '--allow-natives-syntax',
  '--no-concurrent-recompilation',
  '--no-maglev',
];

let copies = 0;

/**
 * A copy of a caller that shares no type feedback with any other. Closures of one source share
 * theirs, and so do equal texts through the engine's cache, hence the number in each.
 */
export function compile(caller: Caller<never>, { numberOf }: ItemKind): Caller<unknown> {
  const source = String(caller);
  const isMethod = /^\w+\(/.test(source);
  return new Function(`'use strict'; // ${copies++}
    const numberOf = ${numberOf};
    return ${isMethod ? 'function ' : ''}${source};`)();
}

/** A store into an old array costs more than into a new one, so both sides start as old. */
export function ageEveryObject(): void {
  const collect = globalThis.gc as unknown as (options: { type: 'minor' }) => void;
  for (let i = 0; i < 2; i++) collect({ type: 'minor' });
}

const native = (name: string, work: unknown): unknown =>
  new Function('work', `return %${name}(work)`)(work);

export function neverOptimise(work: unknown): void {
  native('NeverOptimizeFunction', work);
}

export function isOptimised(work: unknown): boolean {
  return native('ActiveTierIsTurbofan', work) as boolean;
}

/** A short caller of slow work would get there by itself only after many seconds. */
export function optimiseAtNextCall(work: unknown): void {
  native('PrepareFunctionForOptimization', work);
  native('OptimizeFunctionOnNextCall', work);
}
