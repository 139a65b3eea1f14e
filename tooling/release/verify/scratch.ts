import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll } from 'vitest';
import { ROOT } from '../packages.js';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder outside the repository, which lasts until the test file ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'coll-')));
  folders.push(folder);
  return folder;
}

/** An empty project, after `npm install` with these arguments. */
export async function projectWith(args, env = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  await execa({ cwd, env })`npm install --no-audit ${args}`;
  return cwd;
}

/** A new git repository that holds the work tree as it is now, uncommitted changes included. */
export async function copyOfRepository() {
  const cwd = scratchFolder();
  const listing = await execa({ cwd: ROOT })`git ls-files -z --cached --others --exclude-standard`;
  for (const file of listing.stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const run = execa({ cwd });
  await run`git init --initial-branch=main`;
  await run`git config user.name verify`;
  await run`git config user.email verify@localhost`;
  await run`git add --all`;
  await run`git commit --no-gpg-sign --no-verify --message=Copy`;
  return cwd;
}
