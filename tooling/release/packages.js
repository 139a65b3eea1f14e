import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The published packages, each by its folder's name: `list` is `@coll/list`. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/**
 * @param {string} name
 * @param {string} [root] a copy of the repository to read instead
 */
export function manifestOf(name, root = ROOT) {
  return JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
}

/**
 * What can be imported from a package, such as `@coll/core/kit`, each with its built types.
 * @param {string} name
 */
export function entryPointsOf(name) {
  return Object.entries(manifestOf(name).exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      specifier: `@coll/${name}${subpath.slice(1)}`,
      types: join(ROOT, 'packages', name, target.import.types),
    }));
}

/**
 * Where `npm run pack` leaves a package.
 * @param {string} name
 */
export function tarballOf(name) {
  return join(ROOT, 'tarballs', `coll-${name}-${manifestOf(name).version}.tgz`);
}
