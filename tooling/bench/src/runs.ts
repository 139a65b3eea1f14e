// What a run is made of, and the two kinds of run.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { compareCase, compareRows, type Comparison } from './against.js';
import type { Case } from './case.js';
import { allCases } from './cases/index.js';
import { type Choice, chooseRows, type Row } from './everyday/rows.js';
import { withChildren } from './harness/children.js';
import type { Settings } from './harness/timing.js';
import { measureHits } from './hit-ratios.js';
import { measureImports } from './imports.js';
import { measureEveryday, measureGrowth, measureMemory, measureSpeed } from './measure.js';
import { withOtherBuild } from './other-build.js';
import { type Probe, PROBES } from './probes.js';
import type { Report } from './report.js';
import { CEILINGS, measureSize } from './sizes.js';

export interface Plan {
  isWhole: boolean;
  rows: Row[];
  cases: Case[];
  probes: Probe[];
  hasSizes: boolean;
  hasImports: boolean;
  hasHits: boolean;
}

const PARTS = ['everyday', 'size', 'import', 'hit-ratios'].map((id) => ({ id }));
const [EVERYDAY, SIZE, IMPORT, HITS] = PARTS;
/** A case with more contestants than this starts processes of its own, even in a quick pass. */
const QUICK_HOSTS = 5;

export function choose(given: string[], choice: Choice, traces: string | undefined): Plan {
  if (traces && !readdirSync(traces).some((file) => /\.(json|json\.gz|keys\.gz)$/.test(file)))
    throw new Error(`Cannot use ${traces}: expected .json, .json.gz or .keys.gz traces in it`);
  const isNarrowed = choice.classes.length + choice.operations.length > 0;
  const filters = isNarrowed ? [...given, EVERYDAY.id] : given;
  const cases = allCases(traces);
  const ids = [...PARTS, ...cases, ...PROBES].map(({ id }) => id);
  const stray = filters.find((filter) => !ids.some((id) => id.includes(filter)));
  if (stray) throw new Error(`Cannot find "${stray}": expected part of ${ids.join(', ')}`);

  const isWhole = filters.length === 0;
  const isChosen = ({ id }: { id: string }): boolean =>
    isWhole || filters.some((filter) => id.includes(filter));
  return {
    isWhole,
    rows: isChosen(EVERYDAY) ? chooseRows(choice) : [],
    cases: cases.filter(isChosen),
    probes: PROBES.filter(isChosen),
    hasSizes: isChosen(SIZE),
    hasImports: isChosen(IMPORT),
    hasHits: isChosen(HITS),
  };
}

/** One at a time, each announced with the seconds that the run has taken so far. */
async function inTurn<T extends { id: string }, R>(
  items: T[],
  measure: (item: T) => Promise<R>,
): Promise<R[]> {
  const results = [];
  for (const [i, item] of items.entries()) {
    console.error(`[${Math.round(process.uptime())} s] ${item.id} (${i + 1} of ${items.length})`);
    results.push(await measure(item));
  }
  return results;
}

export async function measureAll(plan: Plan, settings: Settings): Promise<Report> {
  const hits = plan.hasHits ? measureHits(settings.traces) : [];
  const everyday = plan.rows.length > 0 ? await measureEveryday(plan.rows, settings) : [];
  const cases = await withChildren(settings.isQuick ? Array(QUICK_HOSTS).fill({}) : [], (hosts) =>
    inTurn(plan.cases, async (item) => ({
      speed: await measureSpeed(item, { ...settings, hosts }),
      growth: await measureGrowth(item, { ...settings, hosts }),
    })),
  );
  return {
    node: process.versions.node,
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model.trim()} under ${type()}`,
    rounds: settings.rounds,
    everyday,
    hits,
    imports: plan.hasImports ? await measureImports(settings) : [],
    speed: cases.flatMap(({ speed }) => speed),
    growth: cases.flatMap(({ growth }) => growth),
    memory: await inTurn(plan.probes, (probe) => measureMemory(probe, settings)),
    size: plan.hasSizes ? await Promise.all(CEILINGS.map(measureSize)) : [],
  };
}

export function compareAll(
  { rows, cases }: Plan,
  reference: string,
  settings: Settings,
): Promise<Comparison[]> {
  if (rows.length + cases.length === 0)
    throw new Error(
      'Cannot compare memory, sizes, imports or hits: expected cases or everyday rows',
    );
  return withOtherBuild(reference, async (dist) => [
    ...(rows.length > 0 ? await compareRows(rows, dist, settings) : []),
    ...(await inTurn(cases, (item) => compareCase(item, dist, settings))).flat(),
  ]);
}
