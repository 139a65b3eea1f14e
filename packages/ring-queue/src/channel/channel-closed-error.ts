import { namedError } from '@coll/core/kit';

/** A `Channel` was closed before a call could send or receive. */
export class ChannelClosedError extends /* @__PURE__ */ namedError('ChannelClosedError') {}
