// The figures of the speed page. They are for users, so they name rivals and no targets.
import type { EverydayRow } from '../measure.js';
import { meanOf, worstOf } from '../everyday/report.js';
import { figure, MODES, type Report, table } from '../report.js';
import { packageOf, PACKAGES } from './packages.js';

/** Markdown for each marker in the page. The reports must be of the same cases. */
export function sections(reports: Report[]): Record<string, string> {
  const [first] = reports;
  const nodes = reports.map(({ node }) => `Node ${parseInt(node)}`);
  /** A column for each Node. */
  const cells = (read: (report: Report) => (number | undefined)[]): string[] =>
    reports.map((report) =>
      read(report)
        .flatMap((value) => (value === undefined ? [] : figure(value)))
        .join(' / '),
    );

  function speedOf(name: string): string {
    const rows = [...first.speed.entries()].filter(([, row]) => packageOf(row) === name);
    const groups = rows.map(([, { rivals }]) => rivals).filter(({ length }) => length > 1);
    const notes = new Set(groups.map((rivals) => rivals.join(', ')));
    const mark = (rivals: string[]): string => 'ABCDEFGH'[[...notes].indexOf(rivals.join(', '))];
    const figures = table(
      ['Job', 'Rival', ...nodes],
      rows.map(([i, { title, rivals }]) => [
        title,
        rivals.length > 1 ? `best of ${mark(rivals)}` : rivals[0],
        ...cells(({ speed }) => MODES.map((mode) => speed[i].ratios[mode]?.ratio)),
      ]),
    );
    const legend = [...notes].map((names) => `Group ${mark([names])} is ${names}.`);
    return [figures, legend.join('\n')].join('\n\n').trim();
  }

  const meanRow = (label: string, isIn: (row: EverydayRow) => boolean): string[] => [
    label,
    ...cells(({ everyday }) => [meanOf(everyday.filter(isIn))]),
  ];
  const subjects = [...new Set(first.everyday.map(({ subject }) => subject))];
  // A row that is slow on any Node is worth knowing of.
  const lowest = first.everyday.map((row, index) => ({
    ...row,
    index,
    ratio: Math.min(...reports.map(({ everyday }) => everyday[index].ratio)),
  }));

  return {
    machine: `Measured on ${first.machine}, with Node ${reports.map(({ node }) => node).join(' and ')}.`,
    ...Object.fromEntries(PACKAGES.map((name) => [name, speedOf(name)])),
    everyday: table(
      ['Geometric mean of', ...nodes],
      [
        meanRow(`**All ${first.everyday.length} rows**`, () => true),
        ...subjects.map((name) => meanRow(name, ({ subject }) => subject === name)),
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
