import { describe } from '@coll/core/kit';

/**
 * What a full queue does with one more item. With `[1, 2, 3]` queued and 4 arriving,
 * `'drop-oldest'` leaves `[2, 3, 4]`, `'replace-newest'` leaves `[1, 2, 4]`, and `'drop-incoming'`
 * leaves `[1, 2, 3]`.
 */
export type Overflow = 'drop-oldest' | 'replace-newest' | 'drop-incoming';

/** Returns the `overflow` option, which is a policy or `fallback`, the class's own default. */
export function checkOverflow<F extends string>(
  value: F | Overflow | undefined,
  fallback: F,
): F | Overflow {
  const allowed = [fallback, 'drop-oldest', 'replace-newest', 'drop-incoming'];
  if (value !== undefined && !allowed.includes(value)) {
    throw new TypeError(
      `Cannot use ${describe(value)} as option "overflow": expected ${allowed.join(', ')}`,
    );
  }
  return value ?? fallback;
}
