import { marked } from 'marked';

const LANGUAGES = ['ts', 'tsx', 'svelte', 'html'];
const UNTESTED = ['sh', 'text', 'http'];

export interface Example {
  code: string;
  /** The file that its first line names, by which others on its page import it, or else a number. */
  file: string;
}

/** The code blocks of a Markdown page, or of the doc comments in a source file. */
export function examplesIn(path: string, text: string): Example[] {
  const pages = path.endsWith('.md')
    ? [text]
    : [...text.matchAll(/\/\*\*([^]*?)\*\//g)].map(([, comment]) =>
        comment.replace(/^ *\* ?/gm, ''),
      );
  const examples: Example[] = [];
  for (const page of pages) {
    marked.walkTokens(marked.lexer(page), (token) => {
      if (token.type !== 'code' || UNTESTED.includes(token.lang)) return;
      if (!LANGUAGES.includes(token.lang)) {
        const expected = [...LANGUAGES, ...UNTESTED].join(', ');
        throw new Error(`Cannot test a block in ${path}: expected one of ${expected}`);
      }
      const named = /^(?:\/\/|<!--) ([\w-]+\.\w+)(?: -->)?\n/.exec(token.text);
      const file = named?.[1] ?? `${examples.length + 1}.${token.lang}`;
      examples.push({ code: token.text, file });
    });
  }
  return examples;
}

/** Turns `value; // => expected` and `call; // throws Name` into assertions, line for line. */
export function withAssertions(example: string): string {
  const code = example
    .replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepStrictEqual($2, $3);')
    .replace(/^( *)(.+); \/\/ throws (\w+)$/gm, "$1assert.throws(() => $2, { name: '$3' });");
  if (/\/\/ (=>|throws)/.test(code))
    throw new Error(`Cannot read a claim in this example:\n${example}`);
  return `import assert from 'node:assert'; ${code}`;
}
