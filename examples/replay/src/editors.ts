import { ChunkedList, List, type MutableList } from '@coll/list';
import type { Trace } from './trace.js';

/** Spreading many more arguments than this overflows the stack. */
const MAX_SPREAD = 30_000;

/** Applies every patch of a trace, and returns the characters. */
export type Editor = (trace: Trace) => Pick<string[], 'join' | 'length'>;

export const EDITORS = {
  'Array splice': editArray,
  List: (trace) => editList(new List(trace.start), trace),
  ChunkedList: (trace) => editList(new ChunkedList(trace.start), trace),
} satisfies Record<string, Editor>;

function editList(text: MutableList<string>, { patches }: Trace): MutableList<string> {
  for (const { position, deleted, inserted } of patches) {
    if (deleted > 0) text.removeRange(position, deleted);
    if (inserted.length === 1) text.insert(position, inserted[0]);
    else if (inserted.length > 1) text.insertRange(position, inserted);
  }
  return text;
}

function editArray({ start, patches }: Trace): string[] {
  let text = [...start];
  for (const { position, deleted, inserted } of patches) {
    if (inserted.length <= MAX_SPREAD) text.splice(position, deleted, ...inserted);
    else text = text.slice(0, position).concat(inserted, text.slice(position + deleted));
  }
  return text;
}
