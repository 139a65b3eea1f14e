import { marked } from 'marked';

export interface Example {
  code: string;
  extension: 'ts' | 'tsx';
}

/** The TypeScript blocks of a Markdown page, or of the doc comments in a source file. */
export function examplesIn(path: string, text: string): Example[] {
  const pages = path.endsWith('.md')
    ? [text]
    : [...text.matchAll(/\/\*\*([^]*?)\*\//g)].map(([, comment]) =>
        comment.replace(/^ *\* ?/gm, ''),
      );
  const examples: Example[] = [];
  for (const page of pages) {
    marked.walkTokens(marked.lexer(page), (token) => {
      if (token.type !== 'code' || ['sh', 'text', 'http'].includes(token.lang)) return;
      if (token.lang !== 'ts' && token.lang !== 'tsx')
        throw new Error(`Cannot test a block in ${path}: expected ts, tsx, sh, text or http`);
      examples.push({ code: token.text, extension: token.lang });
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
