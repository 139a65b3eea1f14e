// The published figures. They are for users, so they name rivals and no targets.
import { meanOf, medianOf, worstOf } from '../everyday/report.js';
import { hitTable } from '../hit-ratios.js';
import type { EverydayRow } from '../measure.js';
import { figure, type Report, table } from '../report.js';
import { packageOf, PACKAGES } from './packages.js';
import { FURTHER_JOBS, HEADLINE_JOBS, type Job } from './whole-jobs.js';

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** The lowest and the highest, to two digits. */
function range(values: number[]): string {
  const ends = [Math.min(...values), Math.max(...values)].map((end) =>
    end < 10 ? end.toPrecision(2) : end.toFixed(0),
  );
  return [...new Set(ends)].join('–');
}

/** The ratios of a row, in each mode in which it was timed. */
const ratiosAt = ({ speed }: Report, index: number): number[] =>
  Object.values(speed[index].ratios).map(({ ratio }) => ratio);

/** The place of a job's row in `speed`. Unless it names a rival, that is the strongest. */
function indexOf(reports: Report[], [id, , rival]: Job): number {
  const lowest = (index: number): number =>
    Math.min(...reports.flatMap((report) => ratiosAt(report, index)));
  return [...reports[0].speed.entries()]
    .filter(([, row]) => row.id === id && (!rival || row.rivals.includes(rival)))
    .map(([index]) => index)
    .reduce((a, b) => (lowest(b) < lowest(a) ? b : a));
}

function jobTable(reports: Report[], jobs: Job[]): string {
  const rows = jobs.map((job) => {
    const index = indexOf(reports, job);
    const ratios = reports.flatMap(({ speed }) => Object.values(speed[index].ratios));
    const { rival } = ratios.reduce((a, b) => (b.ratio < a.ratio ? b : a));
    return [job[1], rival.split(',')[0], range(ratios.map(({ ratio }) => ratio))];
  });
  return table(['Job', 'Rival', 'Ratio'], rows);
}

/** Markdown for the marker in the README. */
export function readmeSections(reports: Report[]): Record<string, string> {
  const packages = table(
    ['Package', 'All exports, min+gzip', 'Import in Node'],
    reports[0].imports.map(({ name, bytes }, i) => [
      `\`${name}\``,
      kilobytes(bytes),
      `${range(reports.map(({ imports }) => imports[i].milliseconds))} ms`,
    ]),
  );
  return { jobs: `${jobTable(reports, HEADLINE_JOBS)}\n\n${packages}` };
}

/** Markdown for each marker in `docs/performance.md`. */
export function performanceSections(reports: Report[]): Record<string, string> {
  const rounds = Math.min(...reports.map((report) => report.rounds));
  const nodes = reports.map(({ node }) => node).join(' and ');
  return {
    jobs: jobTable(reports, FURTHER_JOBS),
    machine: `Measured on ${reports[0].machine}, with Node ${nodes}, in ${rounds === 1 ? 'one round' : `${rounds} rounds`}.`,
  };
}

/** Markdown for each marker in `docs/benchmarks.md`. */
export function benchmarkSections(reports: Report[]): Record<string, string> {
  const [first] = reports;
  const nodes = reports.map(({ node }) => `Node ${parseInt(node)}`);
  const cells = (read: (report: Report) => number[]): string[] =>
    reports.map((report) => read(report).map(figure).join(' / '));
  const elsewhere = [...HEADLINE_JOBS, ...FURTHER_JOBS].map((job) => indexOf(reports, job));

  const speedOf = (name: string): string =>
    table(
      ['Job', 'Rival', ...nodes],
      [...first.speed.entries()]
        .filter(([i, row]) => packageOf(row) === name && !elsewhere.includes(i))
        .map(([i, { title, rivals }]) => [
          title,
          rivals.length > 1 ? `the best of ${rivals.join(', ')}` : rivals[0],
          ...cells((report) => ratiosAt(report, i)),
        ]),
    );

  const summaryRow = (label: string, isIn: (row: EverydayRow) => boolean): string[] => [
    label,
    ...cells(({ everyday }) => [medianOf, meanOf].map((of) => of(everyday.filter(isIn)))),
  ];
  const subjects = [...new Set(first.everyday.map(({ subject }) => subject))];
  // A row that is slow on any Node is worth knowing of.
  const lowest = first.everyday.map((row, index) => ({
    ...row,
    index,
    ratio: Math.min(...reports.map(({ everyday }) => everyday[index].ratio)),
  }));

  return {
    ...Object.fromEntries(PACKAGES.map((name) => [name, speedOf(name)])),
    hits: hitTable(first.hits) || 'The last run was given no cache traces.',
    everyday: table(
      ['Median / geometric mean of', ...nodes],
      [
        summaryRow(`**All ${first.everyday.length} rows**`, () => true),
        ...subjects.map((name) => summaryRow(name, ({ subject }) => subject === name)),
      ],
    ),
    worst: table(
      ['Class', 'Operation', 'Rival', ...nodes],
      worstOf(lowest).map(({ subject, operation, rival, index }) => [
        subject,
        operation,
        rival,
        ...cells(({ everyday }) => [everyday[index].ratio]),
      ]),
    ),
    memory: table(
      ['Case', 'Unit', ...nodes],
      first.memory.map(({ title, unit }, i) => [
        title,
        unit,
        ...cells(({ memory }) => [Math.max(...Object.values(memory[i].values))]),
      ]),
    ),
    growth: table(
      ['Ten times the items of', 'Rival', 'Time', 'Memory'],
      first.growth.map(({ title, rival, time, memory = [] }) => [
        title,
        rival,
        ...[time, memory].map((factors) => factors.map(figure).join(' / ')),
      ]),
    ),
    imports: table(
      ["Times lru-cache's", ...nodes],
      first.imports.map(({ name }, i) => [name, ...cells(({ imports }) => [imports[i].times])]),
    ),
    size: table(
      ['Bundled alone', 'From', 'Size'],
      first.size.map(({ name, from, bytes }) => [name, from, kilobytes(bytes)]),
    ),
  };
}
