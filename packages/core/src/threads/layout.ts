import { checkInteger, checkOptions, MAX_LENGTH } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import { checkArrayType, type TypedArrayConstructor } from './typed-array.js';

/** The fields of a record, each with its element type. Their order does not matter. */
export type Fields = Readonly<Record<string, TypedArrayConstructor>>;

/** One array for each field. A record is the same slot in all of them. */
export type Columns<F extends Fields> = { readonly [Name in keyof F]: F[Name]['prototype'] };

/** One thread's view of a shared buffer. */
export interface SharedMemory<F extends Fields> {
  readonly limit: number;
  /** Zeros at first. What they mean is up to the structure. */
  readonly control: Int32Array;
  readonly columns: Columns<F>;
}

/** Processors fetch 64-byte cache lines in pairs, so what two threads write is kept this far apart. */
const LINE_BYTES = 128;

const MAGIC = 0x6c6c6f63; // "coll"
/** Goes up with any change to the layout or to the meaning of a control word. */
const VERSION = 1;
/** Four words: the magic number, the version, the limit and the length of the signature. */
const HEADER_BYTES = 16;

/**
 * Where things lie in the buffer of a shared structure: the header, the signature in UTF-16, the
 * control words, then the columns in order of name. The last two each start on a line of their own.
 */
export class SharedLayout<F extends Fields> {
  private readonly _fields: [name: string, type: TypedArrayConstructor][];
  /** The structure and its fields in words, which every thread must give alike. */
  private readonly _signature: string;

  constructor(
    structure: string,
    fields: F,
    private readonly _controlWords: (limit: number) => number,
  ) {
    checkSharedMemory();
    this._fields = readFields(fields);
    const names = this._fields.map(([name, type]) => `${describe(name)}: ${type.name}`);
    this._signature = `${structure} { ${names.join(', ')} }`;
  }

  /** Makes a buffer for `limit` records. */
  create(options: { limit: number }): SharedArrayBuffer {
    checkOptions(options, { limit: 'number!' });
    const { limit } = options;
    checkInteger('set limit to', limit, 1, MAX_LENGTH);
    const { length } = this._signature;
    const buffer = new SharedArrayBuffer(this._measure(limit).byteLength);
    new Uint32Array(buffer).set([MAGIC, VERSION, limit, length]);
    const text = new Uint16Array(buffer, HEADER_BYTES, length);
    for (let i = 0; i < length; i++) text[i] = this._signature.charCodeAt(i);
    return buffer;
  }

  /** Lays views over a buffer, or throws a `TypeError` if it was not made with this layout. */
  open(buffer: SharedArrayBuffer): SharedMemory<F> {
    const { limit, signature } = readHeader(buffer);
    if (signature !== this._signature) {
      throw new TypeError(`Cannot attach as ${this._signature}: expected ${signature}`);
    }
    const { controlStart, columnStarts, byteLength } = this._measure(limit);
    if (buffer.byteLength !== byteLength) throw foreignError(buffer);
    const columns = this._fields.map(([name, type], i) => {
      return [name, Reflect.construct(type, [buffer, columnStarts[i], limit])];
    });
    return {
      limit,
      control: new Int32Array(buffer, controlStart, this._controlWords(limit)),
      columns: Object.freeze(Object.fromEntries(columns)),
    };
  }

  private _measure(limit: number): {
    controlStart: number;
    columnStarts: number[];
    byteLength: number;
  } {
    let byteLength = 0;
    const place = (bytes: number): number => {
      const start = byteLength;
      byteLength += Math.ceil(bytes / LINE_BYTES) * LINE_BYTES;
      return start;
    };
    place(HEADER_BYTES + this._signature.length * Uint16Array.BYTES_PER_ELEMENT);
    const controlStart = place(this._controlWords(limit) * Int32Array.BYTES_PER_ELEMENT);
    const columnStarts = this._fields.map(([, type]) => place(limit * type.BYTES_PER_ELEMENT));
    return { controlStart, columnStarts, byteLength };
  }
}

function checkSharedMemory(): void {
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new TypeError(
      'Cannot share memory without SharedArrayBuffer: expected cross-origin isolation, from the ' +
        'headers "Cross-Origin-Opener-Policy: same-origin" and ' +
        '"Cross-Origin-Embedder-Policy: require-corp"',
    );
  }
}

function readFields(fields: Fields): [string, TypedArrayConstructor][] {
  const names = typeof fields === 'object' && fields !== null ? Object.keys(fields) : [];
  if (names.length === 0) {
    throw new TypeError(
      `Cannot use ${describe(fields)} as fields: expected an object with one or more`,
    );
  }
  return names.sort().map((name) => {
    checkArrayType(`the type of ${describe(name)}`, fields[name]);
    return [name, fields[name]];
  });
}

function readHeader(buffer: SharedArrayBuffer): { limit: number; signature: string } {
  if (buffer?.[Symbol.toStringTag] !== 'SharedArrayBuffer' || buffer.byteLength < LINE_BYTES) {
    throw foreignError(buffer);
  }
  const [magic, version, limit, length] = new Uint32Array(buffer, 0, 4);
  if (magic !== MAGIC) throw foreignError(buffer);
  if (version !== VERSION) {
    throw new TypeError(`Cannot attach to layout version ${version}: expected ${VERSION}`);
  }
  const room = (buffer.byteLength - HEADER_BYTES) / Uint16Array.BYTES_PER_ELEMENT;
  if (length > room) throw foreignError(buffer);
  const text = new Uint16Array(buffer, HEADER_BYTES, length);
  return { limit, signature: Array.from(text, (code) => String.fromCharCode(code)).join('') };
}

function foreignError(buffer: unknown): TypeError {
  return new TypeError(
    `Cannot attach to ${describe(buffer)}: expected a SharedArrayBuffer that came from create`,
  );
}
