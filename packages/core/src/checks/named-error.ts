/**
 * The base of one error class, which sets its `name`. A program may load a package twice, by `import`
 * and by `require`, so `instanceof` that class also admits the errors of its other copies. A
 * subclass of it is tested in the usual way.
 */
export function namedError(name: string): ErrorConstructor {
  const brand = Symbol.for(`@coll/${name}`);
  class NamedError extends Error {
    override name = name;

    static override [Symbol.hasInstance](value: unknown): boolean {
      const isUsersSubclass = Object.getPrototypeOf(this) !== NamedError;
      return isUsersSubclass ? super[Symbol.hasInstance](value) : brand in Object(value);
    }
  }
  Object.defineProperty(NamedError.prototype, brand, { value: true });
  return NamedError as unknown as ErrorConstructor;
}
