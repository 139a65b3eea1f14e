// Runs a command, and shows its output only if it fails.
import { spawnSync } from 'node:child_process';

const { status, stdout, stderr } = spawnSync(process.argv[2], { shell: true, encoding: 'utf8' });
if (status !== 0) {
  process.stderr.write(stdout + stderr);
  process.exitCode = status ?? 1;
}
