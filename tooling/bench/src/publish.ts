import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { type Report, tables } from './report.js';

/** Writes the full reports in `folder`, one for each Node version, into the performance page. */
export function publish(folder: URL, docs: URL): void {
  const reports: Report[] = readdirSync(folder)
    .filter((file) => /^node\d+\.json$/.test(file))
    .sort()
    .map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
  const caseLists = new Set(reports.map(({ speed }) => speed.map(({ id }) => id).join()));
  if (caseLists.size !== 1)
    throw new Error('Cannot publish: expected one or more full runs, of the same cases');

  const machine = `Measured on ${reports[0].machine}, with Node ${reports.map(({ node }) => node).join(' and ')}.`;
  const page = new URL('performance.md', docs);
  let markdown = readFileSync(page, 'utf8');
  for (const [name, content] of Object.entries({ ...tables(reports), machine })) {
    markdown = markdown.replace(
      new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`),
      `$1\n\n${content}\n\n$2`,
    );
  }
  writeFileSync(page, markdown);
  writeFileSync(new URL('performance.svg', docs), chart(reports[0]));
}
