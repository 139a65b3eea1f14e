import { describe, expect, it } from 'vitest';
import { bothEnds } from './bare-ring.js';

describe('the cursors', () => {
  it('count right from every position and length of small rings', () => {
    for (let limit = 1; limit <= 5; limit++) {
      for (let passed = 0; passed <= 4 * limit; passed++) {
        for (let length = 0; length <= limit; length++) {
          const { writer, reader } = bothEnds(limit);
          for (let i = 0; i < passed; i++) [writer, reader].forEach((end) => end.pass(1));
          writer.pass(length);
          expect(
            [writer, reader].map(({ cursor }) => [cursor.slot, cursor.available(9), cursor.length]),
          ).toEqual([
            [(passed + length) % limit, limit - length, length],
            [passed % limit, length, length],
          ]);
        }
      }
    }
  });

  it.each([1_000_003, 2 ** 20])(
    'keep order and counts past 2^31 and 2^32 items, limit %i',
    (limit) => {
      const { writer, reader } = bothEnds(limit);
      let passed = 0;
      for (const milestone of [2 ** 31, 2 ** 32, 2 ** 33]) {
        while (passed < milestone - 3) {
          const count = Math.min(limit, milestone - 3 - passed);
          [writer, reader].forEach((end) => end.pass(count));
          passed += count;
        }
        const values = [1, 2, 3, 4, 5, 6];
        values.forEach((value) => writer.put(value));
        expect([writer.length, reader.length, reader.cursor.slot]).toEqual([6, 6, passed % limit]);
        expect(values.map(() => reader.take())).toEqual(values);
        expect([writer.cursor.available(Infinity), reader.length]).toEqual([limit, 0]);
        passed += values.length;
      }
    },
  );
});
