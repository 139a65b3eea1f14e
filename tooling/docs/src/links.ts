import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked, type Token } from 'marked';

function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => void tokens.push(token));
  return tokens;
}

/** As GitHub makes it: the letters, digits and dashes, with a dash for each space. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

function leadsSomewhere(page: string, href: string): boolean {
  const [path, fragment] = href.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(target)) return false;
  if (!fragment) return true;
  return tokensOf(target.endsWith('.md') ? target : join(target, 'README.md')).some(
    (token) => token.type === 'heading' && anchorOf(token.text) === fragment,
  );
}

/** The links and images of a Markdown page that lead to no file, or to no heading in it. */
export function brokenLinks(page: string): string[] {
  return tokensOf(page)
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? token.href : []))
    .filter((href) => !/^\w+:/.test(href) && !leadsSomewhere(page, href));
}
