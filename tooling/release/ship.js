// Usage: node ship.js pack|publish. Both work on a copy of the built packages, made ready for npm.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { manifestForNpm, readmeForNpm, repositoryOf } from './for-npm.js';
import { manifestOf, PACKAGES, ROOT } from './packages.js';

/** Inside the repository, so that changesets tags its commit. */
const STAGE = join(ROOT, '.cache/release');
const TARBALLS = join(ROOT, 'tarballs');

const COMMANDS = {
  pack: ['npm', 'pack', '--workspaces', '--loglevel=warn', `--pack-destination=${TARBALLS}`],
  publish: ['changeset', 'publish'],
};

const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

function stage(name, repository) {
  const [source, copy] = [ROOT, STAGE].map((root) => join(root, 'packages', name));
  const manifest = manifestOf(name);
  for (const file of manifest.files)
    cpSync(join(source, file), join(copy, file), { recursive: true });
  cpSync(join(ROOT, 'LICENSE'), join(copy, 'LICENSE'));
  const readme = readFileSync(join(source, 'README.md'), 'utf8');
  writeFileSync(join(copy, 'README.md'), readmeForNpm(readme, name, repository));
  writeJson(
    join(copy, 'package.json'),
    manifestForNpm(manifest, name, manifestOf('core').version, repository),
  );
}

const [action, ...rest] = process.argv.slice(2);
if (!Object.hasOwn(COMMANDS, action)) {
  console.error(`Cannot ship by "${action}": expected pack or publish`);
  process.exit(2);
}

rmSync(STAGE, { recursive: true, force: true });
for (const name of PACKAGES) stage(name, repositoryOf(process.env));
cpSync(join(ROOT, '.changeset/config.json'), join(STAGE, '.changeset/config.json'));
// An npm workspace, so that changesets publishes through npm, which does the trusted publishing.
writeJson(join(STAGE, 'package.json'), { name: 'coll', private: true, workspaces: ['packages/*'] });
writeJson(join(STAGE, 'package-lock.json'), {});
mkdirSync(TARBALLS, { recursive: true });

const [command, ...args] = COMMANDS[action];
const options = { cwd: STAGE, preferLocal: true, stdio: 'inherit', reject: false };
const { exitCode = 1 } = await execa(command, [...args, ...rest], options);
process.exitCode = exitCode;
