import { checkInteger, hide } from '@coll/core/kit';

/** What a typed list uses of a typed array. */
export interface Elements<T> extends Iterable<T> {
  [index: number]: T;
  readonly length: number;
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly BYTES_PER_ELEMENT: number;
  copyWithin(target: number, start: number, end: number): unknown;
  fill(value: T, start?: number, end?: number): unknown;
  indexOf(value: T, from: number): number;
  lastIndexOf(value: T, from: number): number;
  reverse(): unknown;
  set(values: ArrayLike<T>, offset?: number): void;
  slice(start?: number, end?: number): Elements<T>;
  sort(): unknown;
  subarray(start: number, end: number): Elements<T>;
}

export interface ElementsConstructor<A> {
  new (length: number): A;
  new (buffer: ArrayBuffer, byteOffset?: number): A;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** The engine's own limit is lower, and it throws a `RangeError` for that itself. */
export const MAX_TYPED_LENGTH = 9_007_199_254_740_991; // 2^53 - 1

/** How much of a resizable buffer is given back at a time. */
const SHRINK_BYTES = 16_777_216;

/**
 * The state of a typed list. It is one class for all ten element types, so that the code which
 * they share stays monomorphic as it reads these fields.
 */
export class TypedStorage<T, A extends Elements<T>> {
  /** As long as the capacity. The first `length` are the items, and the rest are unspecified. */
  declare elements: A;
  length = 0;
  /** An edit raises one of these two first, so that a frozen storage throws while nothing has changed. */
  version = 0;
  relocations = 0;
  /** Whether the elements are BigInts. */
  readonly isBig: boolean;

  constructor(
    readonly type: ElementsConstructor<A>,
    /** The length of `elements`, which is megamorphic to read from there. */
    public capacity: number,
    /** If it is given, `elements` tracks the length of one resizable buffer. */
    readonly maxCapacity?: number,
  ) {
    if (maxCapacity !== undefined) checkMaxCapacity(maxCapacity);
    checkInteger('set capacity to', capacity, 0, this.limit);
    this.isBig = holdsBigInts(type);
    this.install(allocating(maxCapacity ?? capacity, () => this.allocate(capacity)));
  }

  get limit(): number {
    return this.maxCapacity ?? MAX_TYPED_LENGTH;
  }

  /** Sets the capacity exactly. */
  resize(capacity: number): void {
    checkInteger('set capacity to', capacity, this.length, this.limit);
    if (capacity === this.capacity) return;
    this.relocations++;
    allocating(capacity, () => {
      if (this.maxCapacity === undefined) this.reallocate(capacity);
      else this.resizeInPlace(capacity * this.type.BYTES_PER_ELEMENT);
    });
    this.capacity = capacity;
  }

  /** Makes an array that is nobody else's the elements of an empty storage, and tells whether it could. */
  adopt(elements: A): boolean {
    if (this.maxCapacity !== undefined || elements.length <= this.capacity) return false;
    this.install(elements);
    this.capacity = this.length = elements.length;
    return true;
  }

  /** Inserts converted items, for which there is room. */
  insert(index: number, items: ArrayLike<T>): void {
    const { elements, length } = this;
    this.version++;
    if (index < length) elements.copyWithin(index + items.length, index, length);
    elements.set(items, index);
    this.length = length + items.length;
  }

  remove(index: number, count: number): void {
    const { elements, length } = this;
    this.version++;
    if (index + count < length) elements.copyWithin(index, index + count, length);
    this.length = length - count;
  }

  /** Removes the items at ascending indices, by moving down each stretch between two of them. */
  removeEach(indices: readonly number[]): void {
    this.version++;
    indices.forEach((index, removed) => {
      const end = indices[removed + 1] ?? this.length;
      this.elements.copyWithin(index - removed, index + 1, end);
    });
    this.length -= indices.length;
  }

  move(from: number, to: number): void {
    const { elements } = this;
    const item = elements[from];
    this.version++;
    if (from < to) elements.copyWithin(from, from + 1, to + 1);
    else elements.copyWithin(to + 1, to, from);
    elements[to] = item;
  }

  protected install(elements: A): void {
    this.elements = elements;
  }

  protected allocate(capacity: number): A {
    const { type, maxCapacity } = this;
    if (maxCapacity === undefined) return new type(capacity);
    const bytes = type.BYTES_PER_ELEMENT;
    return new type(new ArrayBuffer(capacity * bytes, { maxByteLength: maxCapacity * bytes }));
  }

  private reallocate(capacity: number): void {
    const elements = this.allocate(capacity);
    elements.set(this.elements.subarray(0, this.length));
    this.install(elements);
  }

  private resizeInPlace(bytes: number): void {
    const buffer = this.elements.buffer as ArrayBuffer;
    // The engine zeroes what it gives back, which would make untouched pages resident all at once.
    do buffer.resize(Math.max(bytes, buffer.byteLength - SHRINK_BYTES));
    while (buffer.byteLength > bytes);
  }
}

/**
 * A storage for the arrays that lodash's `cloneDeep` copies wrongly: it shares one of BigInts, and
 * fixes the size of a resizable one. The copy gets only the bytes, and makes its own array of them.
 */
export class CopyableStorage<T, A extends Elements<T>> extends TypedStorage<T, A> {
  /** Not the bare buffer, which Jest's `arrayContaining` takes for equal to any other. */
  declare private bytes: Uint8Array<ArrayBuffer>;

  // @ts-expect-error -- Only a copy gets here. On any other storage, the hidden field comes first.
  override get elements(): A {
    const elements = this.allocate(this.capacity);
    elements.set(new this.type(this.bytes.buffer));
    this.install(elements);
    return elements;
  }

  protected override install(elements: A): void {
    Reflect.set(this, 'bytes', new Uint8Array(elements.buffer));
    hide(this, 'elements', elements);
  }
}

export function holdsBigInts(type: ElementsConstructor<unknown>): boolean {
  return type.name.startsWith('Big');
}

function checkMaxCapacity(maxCapacity: number): void {
  checkInteger('set maxCapacity to', maxCapacity, 0, MAX_TYPED_LENGTH);
  if (typeof ArrayBuffer.prototype.resize === 'function') return;
  throw new TypeError(
    'Cannot use option "maxCapacity": expected an engine that has resizable ArrayBuffers',
  );
}

/** Words the engine's refusal as the other errors are worded. */
function allocating<R>(capacity: number, allocate: () => R): R {
  try {
    return allocate();
  } catch (cause) {
    throw new RangeError(
      `Cannot make room for ${capacity} items: expected a size that the engine can allocate`,
      { cause },
    );
  }
}
