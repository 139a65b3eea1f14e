import { describe } from '../checks/describe.js';

/** Any of the built-in typed arrays. */
export interface TypedArray extends ArrayBufferView {
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
  readonly [Symbol.toStringTag]: string;
  [index: number]: number | bigint;
  fill(value: number | bigint): unknown;
  set(values: ArrayLike<number | bigint>, offset?: number): void;
}

/** The constructor of a built-in typed array, such as `Float64Array` itself. */
export interface TypedArrayConstructor<A extends TypedArray = TypedArray> {
  new (length: number): A;
  readonly prototype: TypedArray;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** Throws unless `type`, the argument called `name`, is the constructor of a built-in typed array. */
export function checkArrayType(name: string, type: unknown): void {
  // A subclass only inherits the property. It could mean another thing by its name or arguments.
  if (typeof type !== 'function' || !Object.hasOwn(type, 'BYTES_PER_ELEMENT')) {
    throw new TypeError(
      `Cannot use ${describe(type)} as ${name}: expected a typed array constructor`,
    );
  }
}
