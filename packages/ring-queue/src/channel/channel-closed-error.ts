import { namedError } from '@coll/core/kit';

/** A `Channel` was closed before a call could send or receive, or a `Broadcast` before it could publish. */
export class ChannelClosedError extends /* @__PURE__ */ namedError('ChannelClosedError') {}

export function closedError(action: string, reason?: unknown): ChannelClosedError {
  const options = reason === undefined ? undefined : { cause: reason };
  return new ChannelClosedError(`Cannot ${action} after close: expected an open channel`, options);
}
