import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import ts from 'typescript';
import { expect, it } from 'vitest';

/** The `result` of each program in `consumers/`. */
const RESULTS = {
  cache: ['bolt evicted', 'nut', 'screw', true],
  core: 15,
  list: ['HI', 2, 9, 10, 0.5],
  keyed: ['bolt', 'nut'],
  'ring-queue': [1, 2],
  pool: [1, 4, 2],
  'cache-newer': ['nut'],
  'keyed-newer': ['bolt', 'nut', 0, 5, 3, 5, 3],
  'list-newer': [0, 1],
  'pool-newer': true,
  'ring-queue-newer': [1, true],
};

/** The program that has a package's name runs on every release of it, and the others only on today's. */
export const programsFor = (name) => Object.keys(RESULTS).filter((each) => each.startsWith(name));

const EXTENSIONS = { import: 'mjs', require: 'cjs' };
const MODULE_OF_RESOLUTION = { node16: 'node16', bundler: 'preserve' };

const sourceOf = (name, prefix) =>
  readFileSync(new URL(`consumers/${name}.ts`, import.meta.url), 'utf8').replace('@coll/', prefix);

/** Runs a user's program for one package in the project at `cwd`, by `import` or by `require`. */
export async function expectToRun(cwd, name, loader, prefix = '@coll/') {
  const file = `./${name}.${EXTENSIONS[loader]}`;
  const module = loader === 'import' ? 'es2022' : 'commonjs';
  writeFileSync(
    join(cwd, file),
    ts.transpile(sourceOf(name, prefix), { module, target: 'es2022' }),
  );
  const print = `import('${file}').then(async ({ result }) => console.log(JSON.stringify(await result)))`;
  const { stdout } = await execa({ cwd })`node --eval ${print}`;
  expect(JSON.parse(stdout)).toStrictEqual(RESULTS[name]);
}

/** The files that Node loads to import `specifier` in the project at `cwd`. */
export async function filesLoaded(cwd, specifier) {
  const program = `
    const session = new (require('node:inspector').Session)();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => console.log(params.url));
    session.post('Debugger.enable');
    import('${specifier}');`;
  const { stdout } = await execa({ cwd, lines: true })`node --eval ${program}`;
  return stdout.filter((url) => url.includes('/node_modules/'));
}

/** Node's files are cut otherwise than the bundlers', and must export nothing more for that. */
export async function expectSameExports(cwd, specifier) {
  const program = `import('${specifier}').then((imported) =>
    console.log(JSON.stringify([imported, require('${specifier}')].map((all) => Object.keys(all).sort()))))`;
  const [inNode, inBundlers] = await Promise.all(
    ['node', 'module'].map(async (condition) =>
      JSON.parse((await execa({ cwd })`node --conditions=${condition} --eval ${program}`).stdout),
    ),
  );
  expect(inNode).toEqual([inBundlers[0], inBundlers[0]]);
}

/** These programs run and type-check in the project whose folder `project()` gives. */
export function consume(project, names, prefix = '@coll/') {
  it.for(Object.keys(EXTENSIONS))('works by %s', async (loader) => {
    for (const name of names) await expectToRun(project(), name, loader, prefix);
  });

  for (const compiler of ['typescript-5.5', 'typescript']) {
    it.for(Object.keys(MODULE_OF_RESOLUTION))(
      `has types that ${compiler} accepts under %s`,
      async (moduleResolution) => {
        const cwd = project();
        const files = names.flatMap((name) =>
          [`${name}.mts`, `${name}.cts`].map((file) => {
            writeFileSync(join(cwd, file), sourceOf(name, prefix));
            return file;
          }),
        );
        // Neither the DOM's types nor Node's, and no skipLibCheck: the packages must need none.
        const compilerOptions = {
          strict: true,
          // A library's declarations must be able to name, or spell out, each type that it infers.
          declaration: true,
          emitDeclarationOnly: true,
          outDir: 'declarations',
          target: 'es2022',
          lib: ['es2022'],
          types: [],
          module: MODULE_OF_RESOLUTION[moduleResolution],
          moduleResolution,
        };
        writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
        const tsc = createRequire(import.meta.url).resolve(`${compiler}/bin/tsc`);
        const { all, exitCode } = await execa({ cwd, all: true, reject: false })`node ${tsc}`;
        expect({ all, exitCode }).toStrictEqual({ all: '', exitCode: 0 });
      },
    );
  }
}
