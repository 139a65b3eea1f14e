import { checkOptions } from '../checks/checks.js';
import { CONTROL_WORDS, Cursor, type Role } from './cursor.js';
import { type Columns, type Fields, SharedLayout } from './layout.js';
import type { AttachOptions, SharedEnd, WaitResult } from './shared-end.js';
import { type AbortSignalLike, checkSignal } from '../waiting/signal.js';
import { checkTime } from '../waiting/wait-options.js';
import { Guarded, type Refusals } from '../tools/guard.js';
import { showCounts } from '../tools/show-counts.js';

/** The layout of a ring whose records have these fields. */
export function ringLayout<F extends Fields>(structure: string, fields: F): SharedLayout<F> {
  return new SharedLayout(structure, fields, () => CONTROL_WORDS);
}

/** An end of a ring across threads, but for moving the data, which a subclass does by `_cursor`. */
export abstract class RingEnd<F extends Fields> extends Guarded implements SharedEnd {
  protected readonly _columns: Columns<F>;
  protected readonly _cursor: Cursor;

  constructor(
    layout: SharedLayout<F>,
    role: Role,
    buffer: SharedArrayBuffer,
    options: AttachOptions | undefined,
  ) {
    super();
    checkOptions(options, { takeOver: 'boolean' });
    const { control, limit, columns } = layout.open(buffer);
    this._columns = columns;
    this._cursor = new Cursor(control, limit, role, options?.takeOver ?? false);
  }

  get length(): number {
    return this._cursor.length;
  }

  get limit(): number {
    return this._cursor.limit;
  }

  get closed(): boolean {
    return this._cursor.state() === 'closed';
  }

  async wait(options?: {
    timeout?: number | undefined;
    signal?: AbortSignalLike | null | undefined;
  }): Promise<WaitResult> {
    checkOptions(options, { timeout: 'number', signal: 'any' });
    const deadline = deadlineAfter(options?.timeout);
    const signal = options?.signal ?? undefined;
    for (;;) {
      checkSignal(signal);
      const state = this._cursor.state();
      if (state) return state;
      const left = timeUntil(deadline);
      if (left <= 0) return 'timeout';
      await this._cursor.sleep(left, signal);
    }
  }

  waitSync(options?: { timeout?: number | undefined }): WaitResult {
    if (options !== undefined) checkOptions(options, { timeout: 'number' });
    const deadline = deadlineAfter(options?.timeout);
    for (;;) {
      const state = this._cursor.state();
      if (state) return state;
      const left = timeUntil(deadline);
      if (left <= 0) return 'timeout';
      this._cursor.sleepSync(left);
    }
  }

  close(): void {
    this._cursor.close();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<SharedEnd>(this, 'length', 'limit', 'closed');
  }

  protected _refusals(): Refusals {
    return { close: undefined };
  }
}

function deadlineAfter(timeout: number = Infinity): number {
  if (timeout === Infinity) return timeout;
  checkTime('timeout', timeout);
  return now() + timeout;
}

function timeUntil(deadline: number): number {
  // Reading the clock allocates, so a wait without a timeout leaves it alone.
  return deadline === Infinity ? deadline : deadline - now();
}

function now(): number {
  // An AudioWorklet has no `performance`.
  return typeof performance === 'undefined' ? Date.now() : performance.now();
}
