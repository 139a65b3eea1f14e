import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** Remove `deleted` characters at `position`, then insert `inserted` there. All in code points. */
export interface Patch {
  position: number;
  deleted: number;
  inserted: string[];
}

export interface Trace {
  start: string[];
  patches: Patch[];
  end: string;
}

/** A file that is no usable trace. The message is one line, for the person who named the file. */
export class TraceError extends Error {}

/** Reads and checks a trace in the format of the `editing-traces` project, gzipped or plain. */
export function readTrace(path: string): Trace {
  let bytes = attempt('it cannot be read', () => readFileSync(path));
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    bytes = attempt('its gzip data is damaged', () => gunzipSync(bytes));
  }
  const text = attempt('it is not UTF-8, nor UTF-16 with a byte-order mark', () => decode(bytes));
  return toTrace(attempt('it is not JSON', () => JSON.parse(text)));
}

function attempt<R>(failure: string, action: () => R): R {
  try {
    return action();
  } catch (error) {
    throw new TraceError(`${failure} (${(error as Error).message.replace(/[\s\p{Cc}]+/gu, ' ')})`);
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function toTrace(
  json: { startContent?: unknown; endContent?: unknown; txns?: unknown } | null,
): Trace {
  const { startContent, endContent, txns } = json ?? {};
  if (typeof startContent !== 'string')
    throw new TraceError('expected startContent to be a string');
  if (typeof endContent !== 'string') throw new TraceError('expected endContent to be a string');
  if (!Array.isArray(txns)) throw new TraceError('expected txns to be an array');

  const start = [...startContent];
  // Most patches insert one of a few characters, so they can share their arrays.
  const split = new Map<string, string[]>();
  let length = start.length;
  const patches = txns.flatMap((txn, t) => {
    if (!Array.isArray(txn?.patches))
      throw new TraceError(`expected txns[${t}].patches to be an array`);
    return (txn.patches as unknown[]).map((raw, p) => {
      const [position, deleted, text] = checkPatch(raw, length, `txns[${t}].patches[${p}]`);
      const inserted = split.get(text) ?? [...text];
      split.set(text, inserted);
      length += inserted.length - deleted;
      return { position, deleted, inserted };
    });
  });
  return { start, patches, end: endContent };
}

function checkPatch(raw: unknown, length: number, where: string): [number, number, string] {
  const [position, deleted, text] = Array.isArray(raw) ? raw : [];
  if (
    ![position, deleted].every((n) => Number.isInteger(n) && n >= 0) ||
    typeof text !== 'string'
  ) {
    throw new TraceError(`expected ${where} to be [position, deleted, inserted text]`);
  }
  if (position + deleted > length) {
    throw new TraceError(
      `${where} reaches position ${position + deleted}, but the text has ${length} characters`,
    );
  }
  return [position, deleted, text];
}
