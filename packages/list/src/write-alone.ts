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
  if (open.some((other) => other.owner === owner && other.first <= last && first <= other.last)) {
    throw new TypeError(
      'Cannot change a collection from the list that it wraps: expected only reads, or other positions',
    );
  }
  open.push({ owner, first, last });
  try {
    write();
  } finally {
    open.pop();
  }
}
