import { describe } from './describe.js';

/** The most items in a collection. Not far past it, engines end the process rather than throw. */
export const MAX_LENGTH = 67_108_864; // 2^26

/** Throws unless `value` is an integer from `min` to `max`: "Cannot `action` `value`: expected…". */
export function checkInteger(action: string, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    throw integerError(action, value, min, max);
  }
}

/** Throws unless `index` is that of one of `length` items. */
export function checkIndex(action: string, index: number, length: number): void {
  // In a loop this is one comparison, whereas `Number.isInteger` halves the speed on Node 24.
  if (typeof index === 'number' && index >>> 0 === index && index < length) return;
  checkInteger(`${action} at index`, index, 0, length - 1);
}

/** Throws unless a collection may grow to `length` items. */
export function checkLength(length: number, limit: number = MAX_LENGTH): void {
  checkInteger('grow to length', length, 0, limit);
}

/** Throws unless `value`, the argument called `name`, can be called. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw typeError(name, value, 'function');
}

/** The `typeof` of each option. One that ends in `!` is required. */
export type OptionTypes = Readonly<
  Record<string, 'any' | `${'boolean' | 'function' | 'number' | 'object' | 'string'}${'' | '!'}`>
>;

/** Throws for an option that is unknown, missing or of the wrong type. `undefined` means absent. */
export function checkOptions(options: object | undefined = {}, types: OptionTypes): void {
  if (options === null || typeof options !== 'object') {
    throw typeError('options', options, 'object');
  }
  for (const name in options) {
    if (!Object.hasOwn(types, name)) {
      throw new TypeError(`Cannot use option "${name}": expected ${Object.keys(types).join(', ')}`);
    }
  }
  for (const name in types) {
    const value = (options as Record<string, unknown>)[name];
    const type = types[name];
    // The usual case first, since a small collection spends a tenth of its life here.
    if (typeof value === type && value !== null) continue;
    if (value === undefined ? !type.endsWith('!') : type === 'any') continue;
    const expected = type.replace('!', '');
    if (value === null || typeof value !== expected) {
      throw typeError(`option "${name}"`, value, expected);
    }
  }
}

function typeError(name: string, value: unknown, type: string): TypeError {
  return new TypeError(
    `Cannot use ${describe(value)} as ${name}: expected ${type === 'object' ? 'an' : 'a'} ${type}`,
  );
}

function integerError(action: string, value: unknown, min: number, max: number): Error {
  const failed = `Cannot ${action} ${describe(value)}: expected`;
  if (typeof value !== 'number') return new TypeError(`${failed} a number`);
  if (max < min) return new RangeError(`${failed} an item, but there are none`);
  return new RangeError(
    `${failed} ${Number.isInteger(value) ? '' : 'an integer, '}${min} to ${max}`,
  );
}
