import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from 'svelte/compiler';
import { type Example, examplesIn, withAssertions } from './examples.js';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));
const within = (folder: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
    join(folder, file),
  );

export const pages = [
  'README.md',
  ...within('docs').filter((path) => path.endsWith('.md')),
  ...packages.map((folder) => join(folder, 'README.md')),
];

/** The files with this ending, in a folder of each package. */
export const packageFiles = (folder: string, ending: string): string[] =>
  packages.flatMap((name) => within(join(name, folder))).filter((path) => path.endsWith(ending));

export const examplesOf = (path: string): Example[] =>
  examplesIn(path, readFileSync(join(root, path), 'utf8'));

/** An example as a module for Node, with its claims as assertions. */
function runnable({ code, file }: Example): Example {
  if (file.endsWith('.svelte')) return { code: compile(code, {}).js.code, file: `${file}.ts` };
  // Node would pick Solid's build for servers, in which nothing reacts.
  const reactive = code.replace("from 'solid-js'", "from 'solid-js/dist/solid.js'");
  return { code: withAssertions(reactive), file };
}

/** A folder for the examples of one test file. From inside this package, they can import its dependencies. */
export class Scratch {
  private readonly folder: string;

  constructor(name: string) {
    this.folder = fileURLToPath(new URL(`../.cache/${name}/`, import.meta.url));
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
  }

  /** Saves examples side by side, and gives their paths. */
  save(examples: Example[]): string[] {
    const folder = mkdtempSync(this.folder);
    return examples.map(({ code, file }) => {
      writeFileSync(join(folder, file), code);
      return join(folder, file);
    });
  }

  /** Runs some of a page's examples in turn, and gives all their exports. No two calls share state. */
  async run(examples: Example[], ...files: string[]): Promise<Record<string, unknown>> {
    const paths = this.save(examples.map(runnable));
    const exported = {};
    for (const wanted of files) {
      const path = paths[examples.findIndex(({ file }) => file === wanted)];
      if (!path) throw new Error(`Cannot run ${wanted}: expected an example of that name`);
      Object.assign(exported, await import(path));
    }
    return exported;
  }
}
