import { TestRunner, vi } from 'vitest';
import { now, takeCoverage, trial } from './switches.js';

/** A mutant that no test has caught after this long counts as a survivor, so a score errs low. */
const BUDGET_MS = 4000;
/** A test that takes longer is timed as if it took this long, so that Stryker never gives up first. */
const LONGEST_USUAL_MS = 250;
const DRY_RUN_MS = 120_000;
const [PASSED, FAILED] = [0, 1];

// Taken now, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** Runs a test between its hooks, and returns why it failed, or `undefined`. */
async function failureOf(test, allowedMs) {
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
  trial.deadline = now() + allowedMs;
  let failure = await Promise.race([run(), expiry]).then(
    () => undefined,
    (error) => String(error?.message ?? error),
  );
  clearTimeout(timer);
  trial.deadline = Infinity;
  // Vitest remembers a spy on a fake timer, and another file's `restoreAllMocks` would bring that timer back.
  vi.restoreAllMocks();
  // `onTestFinished` leaves its hooks with the test that vitest knows of, which serves the others.
  const finishers = TestRunner.getCurrentTest().onFinished?.splice(0) ?? [];
  const afterwards = hooks.flatMap(({ afterEach }) => afterEach.toReversed());
  for (const hook of [...afterwards, ...finishers.toReversed()]) {
    await (async () => hook(test.context, test.suite))().catch(
      (error) => (failure ??= String(error)),
    );
  }
  return failure;
}

/** Runs every test to its end with no mutant, and notes which mutants each one reaches. */
export async function dryRun(tests) {
  const mutantCoverage = { static: takeCoverage(), perTest: {} };
  const results = [];
  for (const [index, test] of tests.entries()) {
    const id = String(index);
    const start = now();
    const failureMessage = await failureOf(test, DRY_RUN_MS);
    const timeSpentMs = now() - start;
    mutantCoverage.perTest[id] = takeCoverage();
    const status = failureMessage === undefined ? PASSED : FAILED;
    results.push({ id, name: test.fullTestName, status, failureMessage, timeSpentMs });
  }
  return { status: 'complete', tests: results, mutantCoverage };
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
    const allowedMs = Math.min(usualMs, LONGEST_USUAL_MS) * 6 + 500;
    trial.active = Number(mutant.id);
    const failureMessage = await failureOf(test, allowedMs);
    trial.active = -1;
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
