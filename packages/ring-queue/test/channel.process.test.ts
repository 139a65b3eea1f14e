import { expect, it } from 'vitest';
import { runProgram } from '../../core/test/threads/threads.js';

it.each([
  ['timeout', 'TimeoutError'],
  ['linger', [1]],
  ['served', 1],
])(
  'a lone wait that ends by "%s" keeps a process alive until then, and no longer',
  async (wait, result) => {
    expect(await runProgram(new URL('programs/lone-timeout.js', import.meta.url), wait)).toEqual(
      result,
    );
  },
);
