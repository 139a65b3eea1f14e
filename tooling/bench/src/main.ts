import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { allCases } from './cases/index.js';
import { measureEveryday } from './everyday/measure.js';
import { everydayTables } from './everyday/report.js';
import type { Choice } from './everyday/rows.js';
import { measureGrowth, measureMemory, measureSpeed, type Settings } from './measure.js';
import { PROBES } from './probes.js';
import { publish } from './page/publish.js';
import { MODES, type Report, tables } from './report.js';
import { BUDGETS, measureSize } from './sizes.js';

const USAGE = `Usage: npm run bench -- [FILTER…] [options]
  FILTER          only the cases whose id contains this, such as deque, memory or everyday
  --class NAME    only the everyday rows of this class; it may be repeated, or be part of a name
  --op NAME       only the everyday rows of this operation, likewise
  --traces DIR    also replay the editing traces in this folder
  --quick         small sizes, once: it checks the checksums, and its figures mean nothing
  --publish       measure nothing, and write the last full runs into docs/performance.md`;

const ROOT = new URL('../../../', import.meta.url);
const REPORTS = new URL('reports/bench/', ROOT);

const FULL: Settings = { modes: MODES, rounds: 2, scale: 1, milliseconds: 400 };
const QUICK: Settings = { modes: ['clean'], rounds: 1, scale: 0.01, milliseconds: 0 };

const EVERYDAY = { id: 'everyday' };

async function run(filters: string[], choice: Choice, settings: Settings): Promise<Report> {
  const every = allCases(settings.traces);
  const isChosen = ({ id }: { id: string }): boolean =>
    filters.length === 0 || filters.some((filter) => id.includes(filter));
  const [cases, probes] = [every.filter(isChosen), PROBES.filter(isChosen)];
  const total = cases.length + probes.length + Number(isChosen(EVERYDAY));
  if (total === 0) {
    throw new Error(
      `Cannot find "${filters.join(' ')}": expected part of ${[EVERYDAY, ...every, ...PROBES].map(({ id }) => id).join(', ')}`,
    );
  }
  const report: Report = {
    node: process.versions.node,
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model.trim()} under ${type()}`,
    everyday: [],
    speed: [],
    growth: [],
    memory: [],
    size: filters.length > 0 ? [] : await Promise.all(BUDGETS.map(measureSize)),
  };
  let started = 0;
  if (isChosen(EVERYDAY)) {
    console.error(`[${++started}/${total}] ${EVERYDAY.id}`);
    report.everyday = await measureEveryday(choice, settings.milliseconds);
  }
  for (const item of [...cases, ...probes]) {
    console.error(`[${++started}/${total}] ${item.id}`);
    if ('measure' in item) {
      report.memory.push(await measureMemory(item, settings));
    } else {
      report.speed.push(...(await measureSpeed(item, settings)));
      report.growth.push(...(await measureGrowth(item, settings)));
    }
  }
  return report;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      traces: { type: 'string' },
      class: { type: 'string', multiple: true, default: [] },
      op: { type: 'string', multiple: true, default: [] },
      quick: { type: 'boolean' },
      publish: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  mkdirSync(REPORTS, { recursive: true });
  if (values.publish) return publish(REPORTS, new URL('docs/', ROOT));

  const traces = values.traces && resolve(process.env.INIT_CWD ?? '', values.traces);
  const choice = { classes: values.class, operations: values.op };
  const isNarrowed = values.class.length + values.op.length > 0;
  const filters = isNarrowed ? [...positionals, EVERYDAY.id] : positionals;
  const report = await run(filters, choice, { ...(values.quick ? QUICK : FULL), traces });
  console.log(
    "\nA ratio is the rival's time over ours, so above 1 we are faster. Its quartiles are in brackets.",
  );
  for (const table of [...everydayTables(report.everyday), ...tables(report)])
    if (table) console.log(`\n${table}`);

  const name = values.quick
    ? 'quick'
    : filters.length > 0
      ? 'filtered'
      : `node${parseInt(report.node)}`;
  const path = fileURLToPath(new URL(name, REPORTS));
  writeFileSync(`${path}.json`, JSON.stringify(report, null, 2));
  console.log(`\nEvery checksum agreed. Wrote ${path}.json`);
}

try {
  await main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
