/** Freezes all that can be reached from `value`, but for typed arrays, which cannot be frozen. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

export const FREEZES = [
  ['frozen', Object.freeze],
  ['deeply frozen', deepFreeze],
];
