import { basename, resolve } from 'node:path';
import { type Editor, EDITORS } from './editors.js';
import { readTrace, type Trace, TraceError } from './trace.js';

const MIN_ROUNDS = 5;
/** A fast editor gets more rounds, or its median would be of code that is not yet optimised. */
const MIN_MILLISECONDS = 300;

/** The median time in milliseconds. Every round must end on the recorded text. */
function time(name: string, edit: Editor, trace: Trace): number {
  const times: number[] = [];
  const end = performance.now() + MIN_MILLISECONDS;
  while (times.length < MIN_ROUNDS || performance.now() < end) {
    const start = performance.now();
    const text = edit(trace);
    times.push(performance.now() - start);
    if (text.join('') !== trace.end) {
      throw new TraceError(`its patches, applied by ${name}, do not give its endContent`);
    }
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

function replay(file: string): void {
  // npm runs scripts from the root, and tells where the command was typed.
  const trace = readTrace(resolve(process.env.INIT_CWD ?? '', file));
  const times = Object.entries(EDITORS).map(
    ([name, edit]) => [name, time(name, edit, trace)] as const,
  );
  const [[, spliceTime]] = times;
  const [patches, characters] = [trace.patches, [...trace.end]].map(({ length }) =>
    length.toLocaleString('en-US'),
  );
  console.log(`${basename(file)}: ${patches} patches, ${characters} characters at the end`);
  console.log(`Median of ${MIN_ROUNDS} or more rounds. A ratio above 1 is faster than splice.\n`);
  for (const [name, ms] of times) {
    const ratio = (spliceTime / ms).toFixed(1);
    console.log(
      `${name.padEnd(12)} ${ms.toFixed(1).padStart(9)} ms ${ratio.padStart(7)}x   text matches`,
    );
  }
}

const files = process.argv.slice(2);
if (files.length !== 1) {
  console.error('Usage: npm run replay -- FILE (one editing trace, as JSON, gzipped or plain)');
  process.exitCode = 2;
} else {
  try {
    replay(files[0]);
  } catch (error) {
    if (!(error instanceof TraceError)) throw error;
    console.error(`Cannot replay ${files[0]}: ${error.message}`);
    process.exitCode = 1;
  }
}
