interface Write {
  readonly owner: object;
  readonly first: number;
  readonly last: number;
}

/** The writes to wrapped lists that are under way, outermost first. */
const open: Write[] = [];

/**
 * Runs a write to the positions from `first` to `last` of the list that `owner` wraps. The list's own
 * code may edit its wrapper meanwhile. That edit's event comes first, so both are true only if the two
 * keep to different positions. One that changes the length reaches to `Infinity`.
 */
export function writeAlone(owner: object, first: number, last: number, write: () => void): void {
  checkAlone(owner, first, last);
  open.push({ owner, first, last });
  try {
    write();
  } finally {
    open.pop();
  }
}

/**
 * Throws if a write to any of these positions is under way. A change of order asks only this, and
 * shuts nothing out, since its event is true after any edit that the list makes ahead of it.
 */
export function checkAlone(owner: object, first: number, last: number = first): void {
  if (open.some((other) => other.owner === owner && other.first <= last && first <= other.last)) {
    throw new TypeError(
      'Cannot change a collection from the list that it wraps: expected only reads, or other positions',
    );
  }
}
