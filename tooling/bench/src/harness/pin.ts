import { spawnSync } from 'node:child_process';
import { existsSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';

const THIS_THREAD = '/proc/thread-self';

/**
 * Keeps the calling thread on one core, where Linux and `taskset` allow it. The cores of a virtual
 * machine change speed independently, so only times from the same one compare. Threads that are
 * already running, the collector's among them, still use every core.
 */
export function pinThread(core: number): void {
  if (!existsSync(THIS_THREAD)) return;
  spawnSync('taskset', ['--pid', '--cpu-list', String(core), basename(readlinkSync(THIS_THREAD))]);
}
