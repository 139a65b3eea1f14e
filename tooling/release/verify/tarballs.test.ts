import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { marked } from 'marked';
import { beforeAll, describe, expect, it } from 'vitest';
import { entryPointsOf, PACKAGES, ROOT, tarballOf } from '../packages.js';
import { consume, expectSameExports, filesLoaded, programsFor } from './consume.js';
import { projectWith, scratchFolder } from './scratch.js';

const licenceIn = (folder) => readFileSync(join(folder, 'LICENSE'), 'utf8');
const tool = execa({ preferLocal: true, localDir: import.meta.dirname, all: true, reject: false });

async function changedGlobals(cwd, specifiers) {
  copyFileSync(new URL('changed-globals.js', import.meta.url), join(cwd, 'changed-globals.mjs'));
  const { stdout } = await execa({ cwd })`node changed-globals.mjs ${specifiers}`;
  return JSON.parse(stdout);
}

describe.each(PACKAGES)('the tarball of @coll/%s', (name) => {
  const installed = [...new Set(['core', name])].sort();
  let project;
  beforeAll(async () => {
    project = await projectWith(['--offline', ...installed.map(tarballOf)]);
  });

  consume(() => project, programsFor(name));

  it('is one file to Node, beside the kit', async () => {
    expect(await filesLoaded(project, `@coll/${name}`)).toHaveLength(2);
  });

  it.for(entryPointsOf(name))('gives everyone the same exports of $specifier', ({ specifier }) =>
    expectSameExports(project, specifier),
  );

  it('brings no other package', () => {
    const lock = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    const expected = installed.map((each) => `node_modules/@coll/${each}`);
    expect(Object.keys(lock.packages)).toStrictEqual(['', ...expected]);
  });

  it('holds the build, the licence and the README, and nothing else', () => {
    const folder = join(project, 'node_modules/@coll', name);
    const files = readdirSync(folder).sort();
    // The folder that leads to the kit, for tools that ignore `exports`.
    const kit = name === 'core' ? ['kit'] : [];
    expect(files).toStrictEqual(['LICENSE', 'README.md', 'dist', ...kit, 'package.json']);
    expect(licenceIn(folder)).toBe(licenceIn(ROOT));
  });

  it('has a README that makes sense on npm', () => {
    const readme = readFileSync(join(project, 'node_modules/@coll', name, 'README.md'), 'utf8');
    const targets = [];
    marked.walkTokens(marked.lexer(readme), ({ href }) => void (href && targets.push(href)));
    expect(targets.filter((target) => !/^(#|https:)/.test(target))).toEqual([]);
    expect(readme).not.toMatch(/not\s+(yet\s+)?published/i);
    expect(readme).toContain(`npm install @coll/${name}`);
  });

  it('changes no global', async () => {
    const specifiers = entryPointsOf(name).map(({ specifier }) => specifier);
    expect(await changedGlobals(project, specifiers)).toStrictEqual([]);
  });

  it('satisfies publint', async () => {
    const { all } = await tool`publint run ${tarballOf(name)} --strict`;
    expect(all).toContain('All good!');
  });

  it('satisfies arethetypeswrong', async () => {
    const { all, exitCode } = await tool`attw ${tarballOf(name)} --no-definitely-typed`;
    expect(exitCode, all).toBe(0);
  });
});

it('notices a module that does change globals', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'rude.cjs'), 'Array.prototype.extra = 1; Symbol.extra = undefined;');
  const changed = await changedGlobals(cwd, ['./rude.cjs']);
  expect(changed.sort()).toStrictEqual(['Array.prototype.extra', 'Symbol.extra']);
});
