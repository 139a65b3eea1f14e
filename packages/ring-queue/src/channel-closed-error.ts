/** A `Channel` was closed before a call could send or receive. */
export class ChannelClosedError extends Error {
  override name = 'ChannelClosedError';
}
