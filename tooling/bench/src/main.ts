import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { comparisonTables, isFault } from './against.js';
import { everydayTables } from './everyday/report.js';
import type { Settings } from './harness/timing.js';
import { hitTable } from './hit-ratios.js';
import { publish } from './page/publish.js';
import { MODES, tables } from './report.js';
import { choose, compareAll, measureAll } from './runs.js';

const USAGE = `Usage: npm run bench -- [FILTER…] [options]
  FILTER          only the cases whose id contains this, such as deque, memory, everyday, size or import
  --class NAME    only the everyday rows of this class; it may be repeated, or be part of a name
  --op NAME       only the everyday rows of this operation, likewise
  --traces DIR    also replay the editing traces and the cache traces in this folder
  --against REF   time coll beside another build of it: a release, a commit, or a built clone
  --rounds N      how many new processes each contestant gets in each mode; the default is 1
  --quick         small sizes, once: it checks the checksums, and its figures mean nothing
  --publish       measure nothing, and write the last full runs into the README and the manual`;

const ROOT = new URL('../../../', import.meta.url);
const REPORTS = new URL('reports/bench/', ROOT);

const FULL: Settings = { modes: MODES, rounds: 1, scale: 1, isQuick: false };
const QUICK: Settings = { modes: ['clean'], rounds: 1, scale: 0.01, isQuick: true };

/** Prints the tables, saves the results, and returns their path. */
function present(rival: string, texts: string[], name: string, results: unknown): string {
  console.log(
    `\nA ratio is ${rival}'s time over ours, so above 1 we are faster. Its quartiles are in brackets.`,
  );
  for (const text of texts) if (text) console.log(`\n${text}`);
  const path = fileURLToPath(new URL(`${name}.json`, REPORTS));
  writeFileSync(path, JSON.stringify(results, null, 2));
  return path;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      traces: { type: 'string' },
      class: { type: 'string', multiple: true, default: [] },
      op: { type: 'string', multiple: true, default: [] },
      rounds: { type: 'string' },
      against: { type: 'string' },
      quick: { type: 'boolean' },
      publish: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  mkdirSync(REPORTS, { recursive: true });
  if (values.publish) return publish(REPORTS, ROOT);

  const traces = values.traces && resolve(process.env.INIT_CWD ?? '', values.traces);
  const settings = { ...(values.quick ? QUICK : FULL), traces };
  if (values.rounds !== undefined) {
    if (!/^[1-9]\d*$/.test(values.rounds))
      throw new Error(`Cannot run "${values.rounds}" rounds: expected a whole number from 1`);
    settings.rounds = Number(values.rounds);
  }
  const plan = choose(positionals, { classes: values.class, operations: values.op }, traces);
  const whole = `node${parseInt(process.versions.node)}`;
  const name = values.quick ? 'quick' : plan.isWhole ? whole : 'filtered';

  if (values.against) {
    const results = await compareAll(plan, values.against, settings);
    const path = present(values.against, comparisonTables(results), `against-${name}`, results);
    console.log(`\nWrote ${path}`);
    if (results.some(isFault)) process.exitCode = 1;
  } else {
    const report = await measureAll(plan, settings);
    const texts = [...everydayTables(report.everyday), ...tables(report), hitTable(report.hits)];
    console.log(`\nEvery checksum agreed. Wrote ${present('the rival', texts, name, report)}`);
  }
}

try {
  await main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
