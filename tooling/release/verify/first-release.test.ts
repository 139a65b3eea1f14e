// The packages of version 1.0.0, built by their own tools, beside today's.

import { copyFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { FIRST_RELEASE, readHistory } from '../first-release.js';
import { PACKAGES, tarballOf } from '../packages.js';
import { consume } from './consume.js';
import { projectWith, scratchFolder } from './scratch.js';

const DEPENDANTS = ['keyed', 'list', 'pool', 'ring-queue'];

let oldTree;
/** Projects with the old packages, with today's, and with the old ones on today's core. */
const projects = {};

beforeAll(async () => {
  oldTree = scratchFolder();
  readHistory('archive', `--output=${join(oldTree, 'tree.tar')}`, FIRST_RELEASE);
  await execa({ cwd: oldTree })`tar -xf tree.tar`;
  await execa({ cwd: oldTree })`npm run pack`;

  const oldTarball = (name) => join(oldTree, 'tarballs', `coll-${name}-1.0.0.tgz`);
  const install = (...tarballs) => projectWith(['--offline', ...tarballs]);
  projects.old = await install(oldTarball('core'), ...DEPENDANTS.map(oldTarball));
  projects.new = await install(...PACKAGES.map(tarballOf));
  projects.mixed = await install(tarballOf('core'), ...DEPENDANTS.map(oldTarball));
});

describe("the packages of 1.0.0 on today's core", () => {
  it.for(DEPENDANTS)("give @coll/%s today's core and no other", (name) => {
    const modules = join(projects.mixed, 'node_modules/@coll');
    const core = createRequire(join(modules, name, 'package.json')).resolve('@coll/core');
    expect(core.startsWith(join(modules, 'core'))).toBe(true);
  });

  consume(() => projects.mixed, DEPENDANTS);

  it.for(['import', 'require'])(
    'pass their own conformance suite by %s',
    async (loader, { annotate }) => {
      const core = join(oldTree, 'packages/core');
      rmSync(core, { recursive: true });
      cpSync(join(projects.new, 'node_modules/@coll/core'), core, { recursive: true });
      copyFileSync(
        new URL('first-release/vitest.config.js', import.meta.url),
        join(oldTree, 'built.config.js'),
      );

      await execa({ cwd: oldTree, env: { LOADER: loader } })`node node_modules/vitest/vitest.mjs run
      --config=built.config.js --reporter=dot --reporter=json --outputFile.json=report.json`;
      const report = JSON.parse(readFileSync(join(oldTree, 'report.json'), 'utf8'));
      expect(report.numPassedTests).toBeGreaterThan(1000);
      expect(report.numPassedTests).toBe(report.numTotalTests);
      await annotate(`${report.numPassedTests} tests`);
    },
  );
});

describe.each([
  ['old', 'new'],
  ['new', 'old'],
  ['old', 'mixed'],
])('a shared buffer that the %s packages make and the %s ones open', (first, second) => {
  const load = (name) =>
    [first, second].map((age) => createRequire(join(projects[age], 'package.json'))(name));
  const fields = { id: Uint16Array, price: Float64Array };

  it('carries numbers round a SharedRing, and then its closing', () => {
    const [maker, opener] = load('@coll/ring-queue').map(({ SharedRing }) => SharedRing);
    const buffer = maker.create(Float64Array, { limit: 3 });
    const [writer, reader] = [
      maker.writer(buffer, Float64Array),
      opener.reader(buffer, Float64Array),
    ];
    const target = new Float64Array(2);
    for (let n = 0.5; n < 10; n++) {
      expect([writer.write([n, -n]), reader.read(target), ...target]).toEqual([2, 2, n, -n]);
    }
    expect(() => opener.writer(buffer, Float64Array)).toThrow(/writer/);
    writer.close();
    expect(reader.closed).toBe(true);
  });

  it('carries records round a SharedRingPool', () => {
    const [maker, opener] = load('@coll/pool').map(({ SharedRingPool }) => SharedRingPool);
    const buffer = maker.create(fields, { limit: 3 });
    const [writer, reader] = [opener.writer(buffer, fields), maker.reader(buffer, fields)];
    for (let id = 1; id < 10; id++) {
      const slot = writer.obtain();
      writer.columns.id[slot] = id;
      writer.columns.price[slot] = id / 4;
      writer.commit();
      const found = reader.peek();
      expect([reader.columns.id[found], reader.columns.price[found]]).toEqual([id, id / 4]);
      reader.release();
    }
  });

  it('lends each slot of a SharedSlotPool once', () => {
    const [maker, opener] = load('@coll/pool').map(({ SharedSlotPool }) => SharedSlotPool);
    const buffer = maker.create(fields, { limit: 2 });
    const [one, other] = [maker.attach(buffer, fields), opener.attach(buffer, fields)];
    const slots = [one.acquire(), other.acquire()];
    expect([...slots.toSorted(), one.acquire(), other.acquire()]).toEqual([
      0,
      1,
      undefined,
      undefined,
    ]);
    one.columns.price[slots[0]] = 2.5;
    expect(other.columns.price[slots[0]]).toBe(2.5);
    other.release(slots[0]);
    expect(one.acquire()).toBe(slots[0]);
  });
});
