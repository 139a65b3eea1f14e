import fc from 'fast-check';

/** Runs `test` with a seeded function that gives integers below a bound. */
export function withDice(seed, numRuns, test) {
  fc.assert(
    fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))), (dice) => {
      test((bound) => dice.next().value % bound);
    }),
    { seed, numRuns, endOnFailure: true },
  );
}

/** Whether two arrays hold the very same items. It is far quicker than a matcher. */
export const isSame = (a, b) =>
  a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
