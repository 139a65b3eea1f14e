import { namedError } from '@coll/core/kit';

/** Thrown when a `BoundedQueue` with no overflow policy is given more than it has room for. */
export class QueueFullError extends /* @__PURE__ */ namedError('QueueFullError') {
  constructor(readonly limit: number) {
    super(`Cannot push past the limit: expected a length of at most ${limit}`);
  }
}
