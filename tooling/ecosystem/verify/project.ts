import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, tarballOf } from '../../release/packages.js';
import { projectWith } from '../../release/verify/scratch.js';

/** A project with every tarball installed, and with each of these files taken from `programs/`. */
export async function projectWithAll(files) {
  const project = await projectWith(['--offline', ...PACKAGES.map(tarballOf)]);
  for (const [file, program] of Object.entries(files))
    copyFileSync(new URL(`programs/${program}`, import.meta.url), join(project, file));
  return project;
}
