/**
 * The lines that a diff adds or changes, as Stryker's `file:first-last`.
 * @param {string} diff with no lines of context, and no prefix to its paths
 */
export function changedLines(diff) {
  const ranges = [];
  let file;
  for (const [, path, first, count = 1] of diff.matchAll(
    /^(?:\+\+\+ (.*)|@@ \S+ \+(\d+)(?:,(\d+))? @@)/gm,
  )) {
    if (path) file = path;
    else if (count > 0) ranges.push(`${file}:${first}-${Number(first) + Number(count) - 1}`);
  }
  return ranges;
}
