import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Report } from '../report.js';
import { chart } from './chart.js';
import { sections } from './sections.js';

const rowsIn = ({ speed, everyday, memory }: Report): string =>
  [...speed, ...memory].map(({ id }) => id).join() +
  everyday.map(({ subject, operation }) => subject + operation).join();

/** Writes the full reports in `folder`, one for each Node version, into the performance page. */
export function publish(folder: URL, docs: URL): void {
  const reports: Report[] = readdirSync(folder)
    .filter((file) => /^node\d+\.json$/.test(file))
    .sort()
    .map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
  if (new Set(reports.map(rowsIn)).size !== 1)
    throw new Error('Cannot publish: expected one or more full runs, of the same cases');

  const page = new URL('performance.md', docs);
  let markdown = readFileSync(page, 'utf8');
  for (const [name, content] of Object.entries(sections(reports))) {
    const place = new RegExp(`<!-- ${name} -->[^]*?<!-- end -->`);
    if (!place.test(markdown))
      throw new Error(`Cannot publish: expected <!-- ${name} --> in performance.md`);
    markdown = markdown.replace(place, () => `<!-- ${name} -->\n\n${content}\n\n<!-- end -->`);
  }
  writeFileSync(page, markdown);
  writeFileSync(new URL('performance.svg', docs), chart(reports[0]));
}
