import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Editor, EDITORS } from '../../../../examples/replay/src/editors.js';
import { readTrace, TraceError } from '../../../../examples/replay/src/trace.js';
import { asReleased, type Case, forEach } from '../case.js';

const TRACE_FILE = /\.json(\.gz)?$/;

const TARGETS: Record<string, number | undefined> = {
  rustcode: asReleased(8.32),
  'seph-blog1': asReleased(28.1),
  sveltecomponent: asReleased(3.45),
};

/** A case for each editing trace in a folder. */
export function traceCases(folder: string): Case[] {
  const files = readdirSync(folder).filter((file) => TRACE_FILE.test(file));
  return files.map((file) => {
    const name = file.replace(TRACE_FILE, '');
    return {
      id: `replay-${name}`,
      title: `ChunkedList: replay ${name}`,
      size: 1,
      isCleanOnly: true,
      rows: [{ rivals: ['Array'], target: TARGETS[name] }],
      contestants: forEach<Editor>(
        { coll: EDITORS.ChunkedList, Array: EDITORS['Array splice'] },
        (edit) => () => {
          const trace = readTrace(join(folder, file));
          if (edit(trace).join('') !== trace.end)
            throw new TraceError(`${file} gave the wrong text`);
          return () => edit(trace).length;
        },
      ),
    };
  });
}
