import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { findChromium } from './find-chromium.js';

const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

let browser;
let scripts;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'pages/*.js')],
    bundle: true,
    format: 'esm',
    outdir: 'served',
    write: false,
  });
  scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--autoplay-policy=no-user-gesture-required'],
  });
  return () => browser.close();
});

/** Opens a page that is served on loopback with these headers, under a strict script policy. */
async function open(headers) {
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'Content-Type': scripts.has(url) ? 'text/javascript' : 'text/html',
      'Content-Security-Policy': "default-src 'self'",
      ...headers,
    });
    response.end(scripts.get(url) ?? '<!doctype html><title>coll</title>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => void server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return (call) => page.evaluate(`import('/page.js').then((page) => page.${call})`);
}

it('an isolated page runs a ring between two threads', { timeout: 60_000 }, async () => {
  const call = await open(ISOLATION);
  const expected = Array.from({ length: 20_000 }, (_, i) => i);
  expect(await call(`receiveFromWorker(${expected.length})`)).toStrictEqual(expected);
});

it('an AudioWorklet waits on a ring, with no timers and no `performance`', async () => {
  const call = await open(ISOLATION);
  expect(await call('waitInWorklet()')).toStrictEqual({
    globals: ['undefined', 'undefined'],
    looked: 'timeout',
    timedOut: 'timeout',
    woken: 'ready',
    received: [1, 2, 3],
    last: 'closed',
  });
}, 60_000);

it('a page that is not isolated has the collections, and is told what a ring needs', async () => {
  const call = await open({});
  expect(await call('sorted([10, 9, 2])')).toStrictEqual([2, 9, 10]);
  await expect(call('receiveFromWorker(1)')).rejects.toThrow(/TypeError: .*cross-origin isolation/);
});
