const EXCERPT_LENGTH = 20;

/** Where two texts that are not equal first differ, counted in code points as the patches are. */
export function firstDifference(expected: string, actual: string): string {
  const [wanted, found] = [[...expected], [...actual]];
  let position = 0;
  while (position < wanted.length && wanted[position] === found[position]) position++;

  const before = wanted.slice(0, position);
  const line = before.filter((character) => character === '\n').length + 1;
  const column = position - before.lastIndexOf('\n');
  const excerpt = (text: string[]): string =>
    position < text.length
      ? JSON.stringify(text.slice(position, position + EXCERPT_LENGTH).join(''))
      : 'the end of the text';
  return `at position ${position} (line ${line}, column ${column}), expected ${excerpt(wanted)} but found ${excerpt(found)}`;
}
