/**
 * Sets a field that deep copies, such as lodash's, leave out. It is for what a copy must not share,
 * or would copy wrongly, so its owner must cope with its absence. A frozen owner stays as it is.
 */
export function hide(owner: object, name: string, value: unknown): void {
  Reflect.defineProperty(owner, name, { value, writable: true, configurable: true });
}
