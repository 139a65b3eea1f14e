import { execFileSync } from 'node:child_process';
import { ROOT } from './packages.js';

/** The commit of version 1.0.0. Programs written against it must keep working. */
export const FIRST_RELEASE = 'a38ee0a4878558819364c32c3d1180bc5fd0c4c3';

/**
 * Runs a git command that reads that commit, and returns what it prints.
 * @param {string[]} args
 */
export function readHistory(...args) {
  const git = (...rest) =>
    execFileSync('git', rest, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
  try {
    git('cat-file', '-e', FIRST_RELEASE);
  } catch (cause) {
    throw new Error(
      'Cannot read version 1.0.0: expected a clone with its history (git fetch --unshallow)',
      { cause },
    );
  }
  return git(...args);
}
