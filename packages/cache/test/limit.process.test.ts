// On the build, in a process of its own, since it takes some hundreds of megabytes.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('holds 2^22 entries, and past that evicts as at its limit', () => {
  const program = `
    import { MemoryCache } from '${new URL('../dist/index.js', import.meta.url)}';
    const reasons = [];
    const cache = new MemoryCache({ limit: Infinity, onDrop: (value, key, why) => reasons.push(why) });
    for (let key = 0; key < 2 ** 22 + 2; key++) cache.set(key, key);
    cache.set(2 ** 22, 'again');
    console.log(cache.size, cache.has(2 ** 22 + 1), reasons.join());`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: program,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(stdout, stderr).toBe('4194304 true evicted,evicted,replaced\n');
});
