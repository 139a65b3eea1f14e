import { namedError } from '@coll/core/kit';

/** An `AsyncPool` refused a borrower, because `maxWaiting` others were waiting for a place. */
export class PoolBusyError extends /* @__PURE__ */ namedError('PoolBusyError') {}
