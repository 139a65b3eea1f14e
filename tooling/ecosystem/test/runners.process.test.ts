// Real runners and a real minifier, on the built packages.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build } from 'esbuild';
import { minify } from 'terser';
import { expect, it } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (args, input) =>
  spawnSync(process.execPath, args, { cwd: here('programs'), encoding: 'utf8', input });

it('fails an assertion in Vitest 3 with its own message, and the items', () => {
  const { stdout } = node([here('../node_modules/vitest-3/vitest.mjs'), 'run', '--reporter=json']);
  const messages = JSON.parse(stdout).testResults[0].assertionResults.map(
    ({ failureMessages }) => failureMessages[0].split('\n')[0],
  );
  expect(messages).toEqual([
    expect.stringContaining('AssertionError: expected List(2) [ 41, 42 ] to be 5'),
    'AssertionError: expected List(1) [ 41 ] to deeply equal List(1) [ 43 ]',
  ]);
});

it('fails an assertion in Jest 30 with its own diff', () => {
  const config = JSON.stringify({ testRegex: 'failing.jest.cjs', transform: {}, watchman: false });
  const jest = here('../node_modules/jest/bin/jest.js');
  const { stderr } = node([jest, '--runInBand', '--no-cache', `--config=${config}`]);
  const messages = stripVTControlCharacters(stderr).split('●').slice(1);
  expect(messages).toEqual([
    ...Array(4).fill(expect.stringMatching(/- +"?43"?,\n +\+ +"?42"?,/)),
    expect.stringContaining('toMatchObject(expected)'),
  ]);
});

it('fails an assertion in node:test with the items', () => {
  const { status, stdout } = node(['--test-reporter=spec', 'failing.node.js']);
  expect(status).toBe(1);
  expect(stdout).toContain('List(2) [ 41, 42 ]');
  expect(stdout).toContain('Expected values to be strictly deep-equal');
});

it('works once esbuild and terser have minified it, names of errors included', async () => {
  const contents = `
    import { KeyedCollection, storeOf } from '@coll/keyed';
    import { Float64List, readonlyView } from '@coll/list';
    import { Deque } from '@coll/ring-queue';
    const keyed = new KeyedCollection((n) => n, [2, 1]);
    let name;
    try { keyed.replaceAll([3, 3]); } catch (error) { name = error.name; }
    const sorted = new Float64List(keyed).clone().sort();
    console.log(name, storeOf(keyed).getSnapshot().join(), \`\${new Deque(readonlyView(sorted))}\`);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('..') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { code } = await minify(outputFiles[0].text, { module: true, compress: { passes: 2 } });
  expect(node(['--input-type=module'], code).stdout).toBe('DuplicateKeyError 2,1 1,2\n');
});
