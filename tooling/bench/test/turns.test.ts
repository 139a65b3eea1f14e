import { expect, it, onTestFinished, vi } from 'vitest';
import { comparisonTables } from '../src/against.js';
import { agree, takeTurns } from '../src/harness/turns.js';

const PACE = { warmUp: 100, turn: 10, most: 1000 };

/** Sides on a made-up clock, whose runs take what each function gives for that turn. */
function sidesTaking(...timesOf) {
  const [log, clock] = [[], { now: 0 }];
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => spy.mockRestore());
  const sides = timesOf.map((timeOf, place) => {
    let turn = 0;
    return {
      warmUp: () => void log.push(`warm ${place}`),
      time() {
        const time = timeOf(turn++);
        log.push(place);
        clock.now += time;
        return time;
      },
      isWarm: () => true,
    };
  });
  return { sides, log };
}

it('warms every side up, and then alternates between them', async () => {
  const { sides, log } = sidesTaking(
    () => 2,
    () => 3,
  );
  const [ours, theirs] = await takeTurns('a case', sides, PACE);
  expect(log.slice(0, 6)).toEqual(['warm 0', 'warm 1', 0, 1, 0, 1]);
  expect(theirs).toEqual(ours.map(() => 3));
});

it('takes more turns while the ratio wavers, and two however slow a run is', async () => {
  const count = async (...timesOf) =>
    (await takeTurns('a case', sidesTaking(...timesOf).sides, PACE))[0].length;
  const steady = await count(
    () => 2,
    () => 3,
  );
  expect(
    await count(
      () => 2,
      (turn) => 1 + (turn % 3),
    ),
  ).toBeGreaterThan(steady);
  expect(
    await count(
      () => 5000,
      () => 5000,
    ),
  ).toBe(2);
});

it('throws away the turns of a side that has lost its warm-up', async () => {
  const { sides } = sidesTaking((turn) => (turn === 0 ? 5000 : 2));
  sides[0].isWarm = vi.fn(() => true).mockReturnValueOnce(false);
  expect((await takeTurns('a row', sides, PACE))[0]).not.toContain(5000);
  sides[0].isWarm = () => false;
  await expect(takeTurns('a row', sides, PACE)).rejects.toThrow('to stay optimised');
});

it('refuses checksums that differ or are no numbers', async () => {
  const sides = (...checksums) => checksums.map((each) => ({ checksum: () => each }));
  await expect(agree('a case', sides(1, 1))).resolves.toBeUndefined();
  await expect(agree('a case', sides(1, 2))).rejects.toThrow('expected one checksum');
  await expect(agree('a case', sides(null, null))).rejects.toThrow('expected one checksum');
});

it('calls a build slower only where it lost both times', () => {
  const timed = (id, ...ratios) => ({
    id,
    kind: 'clean',
    ratios: ratios.map((ratio) => ({ ratio, low: ratio, high: ratio })),
  });
  const tables = comparisonTables([
    timed('level', 1),
    timed('noise', 0.5, 1),
    timed('loss', 0.5, 0.6),
  ]);
  const slower = tables.find((table) => table.startsWith('| Slower'));
  expect(slower.match(/level|noise|loss/g)).toEqual(['loss']);
});
