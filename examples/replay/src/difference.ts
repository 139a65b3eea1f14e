const EXCERPT_LENGTH = 20;

/** Beyond ASCII it names the code point too, since a no-break space looks like any other. */
function excerpt(text: string[], position: number): string {
  if (position === text.length) return 'the end of the text';
  const quoted = JSON.stringify(text.slice(position, position + EXCERPT_LENGTH).join(''));
  const code = text[position].codePointAt(0) as number;
  return code < 0x7f ? quoted : `${quoted} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Where two texts that are not equal first differ, counted in code points as the patches are. */
export function firstDifference(expected: string, actual: string): string {
  const [wanted, found] = [[...expected], [...actual]];
  let position = 0;
  while (position < wanted.length && wanted[position] === found[position]) position++;

  const before = wanted.slice(0, position);
  const line = before.filter((character) => character === '\n').length + 1;
  const column = position - before.lastIndexOf('\n');
  return `at position ${position} (line ${line}, column ${column}), expected ${excerpt(wanted, position)} but found ${excerpt(found, position)}`;
}
