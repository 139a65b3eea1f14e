import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DIST } from './harness/children.js';

const ROOT = join(DIST, '../../..');
/** Inside the benchmark's package, so that a copy finds the rivals. */
const CACHE = join(DIST, '../.cache');

const entryOf = (tree: string, name: string): string =>
  join(tree, 'packages', name, 'dist/index.js');

/** The folder that was named, or else a build of that commit, which is kept for the next time. */
function treeOf(reference: string): string {
  const folder = resolve(process.env.INIT_CWD ?? '', reference);
  if (existsSync(entryOf(folder, 'core'))) return folder;
  const builder = join(ROOT, 'tooling/release/build-release.js');
  try {
    const args = [builder, reference, CACHE];
    return execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    const [, why] = (error as { stderr: string }).stderr.split(/^\w*Error: |^ +at /m);
    throw new Error(`Cannot compare with ${reference}, which is no built clone. ${why?.trim()}`, {
      cause: error,
    });
  }
}

/** Has today's names, so that every file of the benchmark loads. Those that `tree` lacks are undefined. */
async function standIn(tree: string, name: string): Promise<string> {
  const entry = entryOf(tree, name);
  const built = existsSync(entry)
    ? `import * as built from "${pathToFileURL(entry)}"`
    : 'const built = {}';
  return `${built};\nexport const { ${Object.keys(await import(`@coll/${name}`))} } = built;\n`;
}

/**
 * Lends `use` a copy of the built benchmark, in which `@coll/…` is another build.
 * @param reference a release, a commit, or the folder of a built clone
 */
export async function withOtherBuild<R>(
  reference: string,
  use: (dist: string) => Promise<R>,
): Promise<R> {
  mkdirSync(CACHE, { recursive: true });
  const tree = treeOf(reference);
  const dist = mkdtempSync(join(CACHE, 'against-'));
  try {
    cpSync(DIST, dist, { recursive: true });
    for (const name of readdirSync(join(ROOT, 'packages'))) {
      const folder = join(dist, 'node_modules/@coll', name);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), '{ "type": "module", "main": "index.js" }');
      writeFileSync(join(folder, 'index.js'), await standIn(tree, name));
    }
    return await use(dist);
  } finally {
    rmSync(dist, { recursive: true });
  }
}
