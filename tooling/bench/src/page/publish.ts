import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Report } from '../report.js';
import { benchmarkSections, performanceSections, readmeSections } from './sections.js';

const rowsIn = ({ speed, everyday, memory }: Report): string =>
  [...speed, ...memory].map(({ id }) => id).join() +
  everyday.map(({ subject, operation }) => subject + operation).join();

/** A page with each content between its `<!-- name -->` and the next `<!-- end -->`. */
function filled(path: string, root: URL, contents: Record<string, string>): string {
  let markdown = readFileSync(new URL(path, root), 'utf8');
  for (const [name, content] of Object.entries(contents)) {
    const place = new RegExp(`<!-- ${name} -->[^]*?<!-- end -->`);
    if (!place.test(markdown))
      throw new Error(`Cannot publish: expected <!-- ${name} --> in ${path}`);
    markdown = markdown.replace(place, () => `<!-- ${name} -->\n\n${content}\n\n<!-- end -->`);
  }
  return markdown;
}

/** Writes the full reports in `folder`, one for each Node version, into the README and the manual. */
export function publish(folder: URL, root: URL): void {
  const reports: Report[] = readdirSync(folder)
    .filter((file) => /^node\d+\.json$/.test(file))
    .sort()
    .map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
  if (new Set(reports.map(rowsIn)).size !== 1)
    throw new Error('Cannot publish: expected one or more full runs, of the same cases');

  const files = {
    'README.md': filled('README.md', root, readmeSections(reports)),
    'docs/performance.md': filled('docs/performance.md', root, performanceSections(reports)),
    'docs/benchmarks.md': filled('docs/benchmarks.md', root, benchmarkSections(reports)),
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(new URL(path, root), text);
}
