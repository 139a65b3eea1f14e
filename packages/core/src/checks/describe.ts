/** Shows a value in an error message. It runs none of the value's own code, so it cannot throw. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${typeof value}]` : String(value);
}
