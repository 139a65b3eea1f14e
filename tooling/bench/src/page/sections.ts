// The figures of the speed page. They are for users, so they name rivals and no targets.
import { meanOf, medianOf, worstOf } from '../everyday/report.js';
import { hitTable } from '../hit-ratios.js';
import type { EverydayRow, SpeedRow } from '../measure.js';
import { figure, MODES, type Report, table } from '../report.js';
import { classOf, packageOf, PACKAGES } from './packages.js';
import { rivalOf, wholeJobsIn, worseOf } from './whole-jobs.js';

const nodesOf = (reports: Report[]): string[] =>
  reports.map(({ node }) => `Node ${parseInt(node)}`);

const bothModes = ({ ratios }: SpeedRow): (number | undefined)[] =>
  MODES.map((mode) => ratios[mode]?.ratio);

/** A column for each Node. */
const cellsOf = (reports: Report[], read: (report: Report) => (number | undefined)[]): string[] =>
  reports.map((report) =>
    read(report)
      .flatMap((value) => (value === undefined ? [] : figure(value)))
      .join(' / '),
  );

function jobTable(reports: Report[], read: (row: SpeedRow) => (number | undefined)[]): string {
  return table(
    ['Job', 'With', 'Instead of', ...nodesOf(reports)],
    wholeJobsIn(reports[0]).map(({ job, index, row }) => [
      job,
      `\`${classOf(row)}\``,
      rivalOf(row),
      ...cellsOf(reports, ({ speed }) => read(speed[index])),
    ]),
  );
}

/** Markdown for the marker in the README. */
export function readmeSections(reports: Report[]): Record<string, string> {
  const each = (summary: typeof meanOf): string =>
    reports.map(({ everyday }) => figure(summary(everyday))).join(' and ');
  const note =
    `Each ratio is the worse of a fresh process and a well-used one. Everyday methods, such as \`forEach\`,\n` +
    `\`filter\` and \`toArray\`, run at a median of ${each(medianOf)} of the speed of Array, Map or denque, on\n` +
    `${nodesOf(reports).join(' and ')}. Their geometric mean is ${each(meanOf)}.`;
  return { jobs: `${jobTable(reports, (row) => [worseOf(row)])}\n\n${note}` };
}

/** Markdown for each marker in the speed page. The reports must be of the same cases. */
export function sections(reports: Report[]): Record<string, string> {
  const [first] = reports;
  const nodes = nodesOf(reports);
  const cells = cellsOf.bind(undefined, reports);
  const rounds = Math.min(...reports.map((report) => report.rounds));
  const leading = wholeJobsIn(first).map(({ row }) => row);

  function speedOf(name: string): string {
    const rows = [...first.speed.entries()].filter(
      ([, row]) => packageOf(row) === name && !leading.includes(row),
    );
    const groups = rows.map(([, { rivals }]) => rivals).filter(({ length }) => length > 1);
    const notes = new Set(groups.map((rivals) => rivals.join(', ')));
    const mark = (rivals: string[]): string => 'ABCDEFGH'[[...notes].indexOf(rivals.join(', '))];
    const figures = table(
      ['Job', 'Rival', ...nodes],
      rows.map(([i, { title, rivals }]) => [
        title,
        rivals.length > 1 ? `best of ${mark(rivals)}` : rivals[0],
        ...cells(({ speed }) => bothModes(speed[i])),
      ]),
    );
    const legend = [...notes].map((names) => `Group ${mark([names])} is ${names}.`);
    return [figures, legend.join('\n')].join('\n\n').trim();
  }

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
    machine: `Measured on ${first.machine}, with Node ${reports.map(({ node }) => node).join(' and ')}, in ${rounds === 1 ? 'one round' : `${rounds} rounds`}.`,
    jobs: jobTable(reports, bothModes),
    hits: hitTable(first.hits) || 'The last run was given no cache traces.',
    ...Object.fromEntries(PACKAGES.map((name) => [name, speedOf(name)])),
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
    size: table(
      ['Bundled alone', 'esbuild', 'webpack', 'Rollup'],
      first.size.map(({ name, bytes }) => [
        name,
        ...[bytes.esbuild, bytes.webpack, bytes.Rollup].map(
          (each) => `${(each / 1000).toFixed(1)} kB`,
        ),
      ]),
    ),
  };
}
