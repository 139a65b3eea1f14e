// Cloudflare's runtime cancels the promises and timers of a request that has ended, and fails a
// request that waits only for another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { scratchFolder } from './scratch.js';

/** As in the Worker. */
const LOAD_TIMEOUT = 1500;

/** The backend's open responses, by key. Each hangs until a test answers it. */
const asked = new Map();
const backend = createServer((request, response) => asked.set(request.url.slice(1), response));
let workerd;
let port;

const configFor = (backendPort) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2024-10-14",
        globalOutbound = "backend",
      )),
      (name = "backend", external = (address = "127.0.0.1:${backendPort}", http = ())),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

beforeAll(async () => {
  await once(backend.listen(0, '127.0.0.1'), 'listening');
  const cwd = scratchFolder();
  await build({
    entryPoints: [join(import.meta.dirname, 'workerd/worker.js')],
    outfile: join(cwd, 'worker.js'),
    bundle: true,
    format: 'esm',
  });
  writeFileSync(join(cwd, 'config.capnp'), configFor(backend.address().port));
  const program = createRequire(import.meta.url)('workerd').default;
  workerd = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const [message] = await Promise.race([once(workerd.stdio[3], 'data'), once(workerd, 'exit')]);
  ({ port } = JSON.parse(message));
});

afterAll(() => {
  workerd?.kill('SIGKILL');
  backend.close().closeAllConnections();
});

const get = async (path) => (await fetch(`http://127.0.0.1:${port}/${path}`)).text();
const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

/** Waits until the backend is asked for a key, and gives the response to that. */
async function request(key) {
  await until(() => expect(asked.has(key)).toBe(true));
  const response = asked.get(key);
  asked.delete(key);
  return response;
}

/** Starts a request that finds a load under way. Its result is boxed, so that it is not awaited. */
async function joining(key) {
  const misses = Number(await get('misses'));
  const result = get(`load?key=${key}`);
  await until(async () => expect(Number(await get('misses'))).toBe(misses + 1));
  return { result };
}

async function loaded(key, value) {
  const result = get(`load?key=${key}`);
  (await request(key)).end(value);
  expect(await result).toBe(value);
}

it('shares one load between two requests', async () => {
  const first = get('load?key=shared');
  const response = await request('shared');
  const second = await joining('shared');
  response.end('value');
  expect([await first, await second.result, asked.has('shared')]).toEqual([
    'value',
    'value',
    false,
  ]);
});

it('frees a key whose load was cancelled with the request that started it', async () => {
  expect(await get('load?key=orphan&timeout=200')).toBe('TimeoutError');
  await request('orphan');
  expect(await get('load?key=orphan')).toBe('TimeoutError');
  await loaded('orphan', 'fresh');
  expect(await get('errors')).toBe('');
});

it('starts another refresh once a cancelled one is past its time', async () => {
  await loaded('stale', 'old');
  expect(await get('load?key=stale')).toBe('old');
  await sleep(LOAD_TIMEOUT + 100);
  asked.delete('stale');
  expect([await get('load?key=stale&waitUntil'), await get('errors')]).toEqual([
    'old',
    'TimeoutError',
  ]);
  (await request('stale')).end('new');
  await until(async () => expect(await get('peek?key=stale')).toBe('new'));
});

it('lets a request that joined after deleteWhere load afresh', async () => {
  const first = get('load?key=deleted');
  const response = await request('deleted');
  await get('deleteWhere?value=before');
  const second = await joining('deleted');
  response.end('before');
  expect(await first).toBe('before');
  (await request('deleted')).end('after');
  expect(await second.result).toBe('after');
});

it('gives up a create that hangs, and passes the next item between requests', async () => {
  expect(await get('borrow')).toBe('TimeoutError');
  await request('connect');
  const first = get('borrow');
  (await request('connect')).end('connection');
  const response = await request('connection');
  const second = get('borrow');
  await until(async () => expect(await get('waiting')).toBe('1'));
  response.end('one');
  (await request('connection')).end('two');
  expect([await first, await second]).toEqual(['one', 'two']);
});
