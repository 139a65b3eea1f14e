import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { ROOT } from './packages.js';

/** Oldest first, each named by its version of core. Programs written against any must keep working. */
export const RELEASES = [
  { name: '1.0.0', commit: 'a38ee0a4878558819364c32c3d1180bc5fd0c4c3' },
  { name: '1.1.0', commit: '6f4af222380108b6a2572e9aabbe0acc82e6b59e' },
  { name: '1.2.0', commit: '27ec8964901fbfb4691274b9a645e783e3a57ee7' },
];

/**
 * Runs git in the repository, and returns what it prints.
 * @param {string[]} args
 */
export const git = (...args) =>
  execFileSync('git', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });

/**
 * The whole hash of a release or a commit.
 * @param {string} reference the name of a release, or whatever git takes for a commit
 */
export function commitOf(reference) {
  const commit = RELEASES.find(({ name }) => name === reference)?.commit ?? reference;
  try {
    return git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`).trim();
  } catch (cause) {
    throw new Error(
      `Cannot read ${reference}: expected a release (${RELEASES.map(({ name }) => name).join(', ')}) ` +
        'or a commit, in a clone with its history (git fetch --unshallow)',
      { cause },
    );
  }
}

/**
 * @param {string} reference
 * @param {string} path from the root
 */
export const readAt = (reference, path) => git('show', `${commitOf(reference)}:${path}`);

/**
 * The names of what a folder held.
 * @param {string} reference
 * @param {string} folder from the root
 */
export const listAt = (reference, folder) =>
  git('ls-tree', '--name-only', commitOf(reference), `${folder}/`)
    .trim()
    .split('\n')
    .map((path) => basename(path));

/**
 * The version of each package, by its folder's name.
 * @param {string} reference
 * @returns {Record<string, string>}
 */
export const versionsAt = (reference) =>
  Object.fromEntries(
    listAt(reference, 'packages').map((name) => [
      name,
      JSON.parse(readAt(reference, `packages/${name}/package.json`)).version,
    ]),
  );
