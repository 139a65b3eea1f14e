import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);

// Each error class of the source, beside the same class from the built CommonJS copy.
const classes = [];
for (const name of ['core', 'list', 'keyed', 'ring-queue', 'pool']) {
  const required = require(`../../${name}/dist/index.cjs`);
  for (const [key, value] of Object.entries(await import(`@coll/${name}`))) {
    if (value.prototype instanceof Error) classes.push([key, value, required[key]]);
  }
}

it('finds the error classes', () => {
  expect(classes.map(([name]) => name)).toContain('QueueFullError');
});

describe.each(classes)('%s', (name, Imported, Required) => {
  it('knows the errors of another copy of its package', () => {
    expect(Required).not.toBe(Imported);
    expect(new Required(1) instanceof Imported).toBe(true);
    expect(new Imported(1) instanceof Required).toBe(true);
    expect([new Imported(1).name, new Imported(1) instanceof Error]).toEqual([name, true]);
  });

  it('admits nothing else, even by the same name', () => {
    const others = classes.filter(([other]) => other !== name).map(([, Other]) => new Other(1));
    const values = [
      ...others,
      Object.assign(new Error(), { name }),
      { name },
      name,
      null,
      undefined,
    ];
    expect(values.filter((value) => value instanceof Imported)).toEqual([]);
  });

  it("is right for a user's subclass", () => {
    class Mine extends Imported {}
    class Theirs extends Imported {}
    class Deeper extends Mine {}
    const kinds = [Imported, Required, Mine, Theirs, Deeper];
    const kindsOf = (error) => kinds.filter((kind) => error instanceof kind);
    expect(kindsOf(new Required(1))).toEqual([Imported, Required]);
    expect(kindsOf(new Mine(1))).toEqual([Imported, Required, Mine]);
    expect(kindsOf(new Deeper(1))).toEqual([Imported, Required, Mine, Deeper]);
  });
});
