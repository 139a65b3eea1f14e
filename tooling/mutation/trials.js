import { TestRunner } from 'vitest';

/** A mutant that no test has caught after this long counts as a survivor, so a score errs low. */
const BUDGET_MS = 4000;
/** Recording coverage slows a long test many times over, so it is cut short after this long. */
const COVERAGE_MS = 250;
const [PASSED, FAILED] = [0, 1];

// Taken now, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

/** What the instrumented code reads at every step. That lets a deadline stop an endless loop. */
const stryker = (globalThis.__stryker__ ??= {});
let active;
let deadline = Infinity;
let steps = 0;
Object.defineProperty(stryker, 'activeMutant', {
  get() {
    if ((steps = (steps + 1) & 0xffff) === 0 && now() > deadline) throw new Error('Out of time');
    return active;
  },
});

/** Runs a test between its hooks, and returns why it failed, or `undefined`. */
async function failureOf(test, allowedMs, busyMs = allowedMs) {
  const hooks = [];
  for (let suite = test.suite; suite; suite = suite.suite)
    hooks.push(TestRunner.getSuiteHooks(suite));
  const run = async () => {
    for (const hook of hooks.toReversed().flatMap(({ beforeEach }) => beforeEach))
      await hook(test.context, test.suite);
    await TestRunner.getTestFn(test)();
  };
  let timer;
  const expiry = new Promise((_, reject) => (timer = setTimeout(reject, allowedMs, 'Out of time')));
  deadline = now() + busyMs;
  let failure = await Promise.race([run(), expiry]).then(
    () => undefined,
    (error) => String(error?.message ?? error),
  );
  clearTimeout(timer);
  deadline = Infinity;
  for (const hook of hooks.flatMap(({ afterEach }) => afterEach.toReversed())) {
    await hook(test.context, test.suite).catch((error) => (failure ??= String(error)));
  }
  return failure;
}

export async function dryRun(tests) {
  const results = [];
  for (const [index, test] of tests.entries()) {
    const id = (stryker.currentTestId = String(index));
    const start = now();
    const failureMessage = await failureOf(test, 60_000, COVERAGE_MS);
    const timeSpentMs = now() - start;
    const status = failureMessage === undefined || timeSpentMs > COVERAGE_MS ? PASSED : FAILED;
    results.push({ id, name: test.fullTestName, status, failureMessage, timeSpentMs });
  }
  stryker.currentTestId = undefined;
  return { status: 'complete', tests: results, mutantCoverage: stryker.mutantCoverage };
}

/** For each source file, the tests that have caught a mutant in it. */
const killers = new Map();
const tooSlow = new Set();

/** Past killers go first. A test that the conformance suite repeats waits until others have run. */
function byPromise(entries, known) {
  const repeats = new Map();
  const ranked = entries
    .toSorted((a, b) => a.usualMs - b.usualMs)
    .map((entry) => {
      const repeat = repeats.get(entry.test.name) ?? 0;
      repeats.set(entry.test.name, repeat + 1);
      return {
        ...entry,
        cost: (entry.usualMs + 1) * (known.has(entry.id) ? 0.01 : 1 + repeat * 10),
      };
    });
  return ranked.sort((a, b) => a.cost - b.cost);
}

export async function mutantRun(mutant, entries) {
  const known = killers.get(mutant.fileName) ?? new Set();
  killers.set(mutant.fileName, known);
  const end = now() + BUDGET_MS;
  let nrOfTests = 0;
  for (const { id, test, usualMs } of byPromise(entries, known)) {
    if (now() > end) break;
    if (tooSlow.has(id)) continue;
    nrOfTests++;
    const allowedMs = usualMs * 6 + 500;
    active = mutant.id;
    const failureMessage = await failureOf(test, allowedMs);
    active = undefined;
    if (failureMessage === undefined) continue;
    // The kill counts only if the test passes without the mutant: an earlier one may have left a mess.
    // A long test may simply run out of time either way.
    const start = now();
    if ((await failureOf(test, allowedMs / 2)) !== undefined) {
      if (now() - start < allowedMs / 2) return { status: 'spoilt' };
      tooSlow.add(id);
      continue;
    }
    known.add(id);
    return {
      status: 'killed',
      killedBy: [id],
      failureMessage: failureMessage.slice(0, 200),
      nrOfTests,
    };
  }
  return { status: 'survived', nrOfTests };
}
