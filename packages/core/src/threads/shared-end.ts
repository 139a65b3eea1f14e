import type { AbortSignalLike } from '../waiting/signal.js';

/** `'ready'` means room for the writer, and data for the reader. */
export type WaitResult = 'ready' | 'closed' | 'timeout';

export interface AttachOptions {
  /** Replaces an end whose thread has died, and goes on from its cursor. The old end must be dead. */
  takeOver?: boolean | undefined;
}

/** What the writer and the reader of a ring across threads have in common. */
export interface SharedEnd {
  /** How many items are written and not yet read. The other thread may change it at any time. */
  readonly length: number;
  readonly limit: number;
  /** Whether either end has closed. The reader sees that only once it has taken every item. */
  readonly closed: boolean;
  /**
   * Sleeps until this end can go on, the ring is closed, or `timeout` milliseconds have passed. An
   * abort rejects with the signal's reason. While pending, it keeps a Node process alive.
   */
  wait(options?: {
    timeout?: number | undefined;
    signal?: AbortSignalLike | null | undefined;
  }): Promise<WaitResult>;
  /** Like `wait`, but blocks. Where that is forbidden, as on a page's main thread, it throws. */
  waitSync(options?: { timeout?: number | undefined }): WaitResult;
  /** Closes the ring and wakes both ends. What was written can still be read. */
  close(): void;
}
