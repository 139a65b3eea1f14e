// Stryker wraps each piece of code in calls that look a mutant up by a string and count it in a
// dictionary, which slows the tests many times over. This swaps them for a comparison and a store.

/** What the rewritten code reads at every step, as `__trial`. */
export const trial = {
  /** The number of the mutant that is switched on. */
  active: -1,
  deadline: Infinity,
  steps: 0,
  /** For each mutant, whether its code has run. */
  reached: new Uint8Array(2 ** 16),

  /** Lets the deadline stop an endless loop. */
  step() {
    if ((this.steps = (this.steps + 1) & 0xffff) === 0 && now() > this.deadline)
      throw new Error('Out of time');
    return true;
  },
};
globalThis.__trial = trial;

/** Taken now, since a test may fake it. */
export const now = performance.now.bind(performance);

/** The mutants whose code has run since the last call, as Stryker counts them. */
export function takeCoverage() {
  const { reached } = trial;
  const coverage = {};
  for (let id = reached.indexOf(1); id !== -1; id = reached.indexOf(1, id + 1)) coverage[id] = 1;
  reached.fill(0);
  return coverage;
}

function markReached(list) {
  const ids = JSON.parse(`[${list}]`).map(Number);
  if (ids.some((id) => id >= trial.reached.length))
    throw new Error(`Cannot try so many mutants: expected at most ${trial.reached.length}`);
  return `(${ids.map((id) => `__trial.reached[${id}] = `).join('')}1, __trial.step())`;
}

/** @type {import('vitest/config').Plugin} */
export const fastSwitches = {
  name: 'fast-switches',
  enforce: 'pre',
  transform: (code) =>
    code
      .replace(/\bstryMutAct_\w+\("(\d+)"\)/g, '(__trial.active === $1 && __trial.step())')
      .replace(/\bstryCov_\w+\(("[\d", ]+")\)/g, (_, list) => markReached(list)),
};
