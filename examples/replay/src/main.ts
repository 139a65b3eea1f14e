import { basename, resolve } from 'node:path';
import { firstDifference } from './difference.js';
import { type Editor, EDITORS } from './editors.js';
import { generateTrace } from './generate.js';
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
    const result = text.join('');
    if (result !== trace.end) {
      const difference = firstDifference(trace.end, result);
      throw new TraceError(
        `its patches, applied by ${name}, do not give its endContent: ${difference}`,
      );
    }
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

function replay(title: string, trace: Trace): void {
  const times = Object.entries(EDITORS).map(
    ([name, edit]) => [name, time(name, edit, trace)] as const,
  );
  const [[, spliceTime]] = times;
  const [patches, characters] = [trace.patches, [...trace.end]].map(({ length }) =>
    length.toLocaleString('en-US'),
  );
  console.log(`${title}: ${patches} patches, ${characters} characters at the end`);
  console.log(`Median of ${MIN_ROUNDS} or more rounds. A ratio above 1 is faster than splice.\n`);
  for (const [name, ms] of times) {
    const shown = ms >= 1 ? ms.toFixed(1) : ms.toPrecision(2);
    const ratio = (spliceTime / ms).toFixed(1);
    console.log(`${name.padEnd(12)} ${shown.padStart(9)} ms ${ratio.padStart(7)}x   text matches`);
  }
  if (spliceTime < 1)
    console.log('\nThis trace is too short to compare by. Run with no file for a long one.');
}

const [file, ...rest] = process.argv.slice(2);
if (rest.length > 0 || file === '--help') {
  console.error('Usage: npm run replay [-- FILE] (one editing trace, as JSON, gzipped or plain)');
  process.exitCode = 2;
} else if (file === undefined) {
  replay('A generated revision of a long text', generateTrace());
  console.log(
    '\nAt each keystroke an array moves all that follows, and a ChunkedList only one chunk.',
  );
  console.log('To replay a recording of real editing: npm run replay -- FILE');
} else {
  try {
    // npm runs scripts from the root, and tells where the command was typed.
    replay(basename(file), readTrace(resolve(process.env.INIT_CWD ?? '', file)));
  } catch (error) {
    if (!(error instanceof TraceError)) throw error;
    console.error(`Cannot replay ${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
