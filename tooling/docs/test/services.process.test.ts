import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { UniqueIndex } from '@coll/keyed';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { examplesOf, Scratch } from '../src/manual.js';

const scratch = new Scratch('services');

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

async function until(isDone) {
  while (!(await isDone())) await new Promise(setImmediate);
}

it('keeps serving a page while its backend hangs, fails and comes back', async () => {
  const { getPage } = await scratch.run(examplesOf('docs/cache-recipes.md'), 'pages.ts');
  let respond = (response) => response.end('old');
  let requests = 0;
  const url = await listen(createServer((_, response) => (requests++, respond(response))));
  const service = await listen(
    createServer((_, response) =>
      getPage(url).then(
        (page) => response.end(page),
        () => response.writeHead(502).end(),
      ),
    ),
  );
  const ask = async () => text((await once(get(service), 'response'))[0]);
  const errors = [];
  vi.spyOn(console, 'warn').mockImplementation((error) => errors.push(error));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  expect(await ask()).toBe('old');

  respond = () => {};
  vi.advanceTimersByTime(60_000);
  expect(await ask()).toBe('old');
  await until(() => requests === 2);
  vi.advanceTimersByTime(2000);
  await until(() => errors.length === 1);
  expect([errors[0].name, await ask()]).toEqual(['TimeoutError', 'old']);

  respond = (response) => response.writeHead(503).end();
  vi.advanceTimersByTime(10_000);
  expect(await ask()).toBe('old');
  await until(() => errors.length === 2);
  expect([errors[1].message, await ask()]).toEqual(['Status 503', 'old']);

  respond = (response) => response.end('new');
  vi.advanceTimersByTime(10_000);
  await until(async () => (await ask()) === 'new');
  expect(requests).toBe(4);
});

describe('a client of the event stream', () => {
  async function start() {
    const { news, server } = await scratch.run(examplesOf('docs/broadcast.md'), 'events.ts');
    return { news, url: await listen(server) };
  }

  /** Connects, calls `meanwhile`, and hangs up once it has `count` lines of data. */
  async function visit(url, lastId, count, meanwhile = () => {}) {
    const headers = lastId ? { 'Last-Event-ID': lastId } : {};
    const [response] = await once(get(url, { headers }), 'response');
    meanwhile();
    let seen = '';
    const all = (pattern) => seen.match(pattern) ?? [];
    for await (const chunk of response) {
      seen += chunk;
      if (seen.includes('id: ') && seen.endsWith('\n\n') && all(/^data/gm).length >= count) break;
    }
    return { id: all(/(?<=^id: ).*/gm).at(-1), got: all(/(?<=^(data|event): ).*/gm) };
  }

  it('misses nothing when it reconnects, even if it left before any event', async () => {
    const { news, url } = await start();
    news.publish('before');
    const first = await visit(url, undefined, 0);
    news.publish('a');
    const second = await visit(url, first.id, 2, () => news.publish('b'));
    news.publish('c');
    const third = await visit(url, second.id, 1);
    expect([first.got, second.got, third.got]).toEqual([[], ['"a"', '"b"'], ['"c"']]);
  });

  it('is told how much it missed', async () => {
    const { news, url } = await start();
    const { id } = await visit(url, undefined, 0);
    for (let n = 1; n <= 103; n++) news.publish(String(n).padEnd(1000));
    const { got } = await visit(url, id, 101);
    expect([got[0], got[1], Number(JSON.parse(got[2])), got.length]).toEqual([
      'missed',
      '3',
      4,
      102,
    ]);
  });

  it('gets an id with the count, so that it is not told of that loss again', async () => {
    const { news, url } = await start();
    const { id } = await visit(url, undefined, 0);
    for (let n = 1; n <= 103; n++) news.publish(String(n));
    news.close();
    const response = await fetch(url, { headers: { 'Last-Event-ID': id } });
    expect(await response.text()).toContain(`id: ${id.replace(/0$/, '3')}\nevent: missed\n`);
  });

  it('is told if its id is from an earlier process, or is malformed', async () => {
    const earlier = await visit((await start()).url, undefined, 0);
    const { url } = await start();
    const { id } = await visit(url, undefined, 0);
    for (const bad of [earlier.id, 'nonsense', id.replace(/0$/, '9'), id.replace(/0$/, '-1')])
      expect(await visit(url, bad, 1)).toEqual({ id, got: ['missed', 'unknown'] });
  });
});

it('brings two optimistic clients to the state of a server that rejects one edit', async () => {
  const examples = examplesOf('docs/undo-and-sync.md');
  const { createClient, answer, ...server } = await scratch.run(examples, 'client.ts', 'server.ts');
  server.cards.push({ id: 'a', title: 'Plan' });
  new UniqueIndex(server.cards, (card) => card.title);
  const wire = [];
  const clients = [0, 1].map((from) => {
    const client = createClient((request) => wire.push([from, JSON.stringify(request)]));
    client.replica.receive(() => client.cards.reconcile(server.cards));
    return client;
  });
  clients[0].cards.push({ id: 'b', title: 'Build' });
  clients[1].cards.push({ id: 'c', title: 'Build' });
  clients[1].cards.unshift({ id: 'd', title: 'Ship' });
  clients[0].cards.delete('a');
  clients[1].cards.upsert({ id: 'a', title: 'Too late' });

  for (const [from, request] of wire) {
    const reply = JSON.parse(JSON.stringify(answer(JSON.parse(request))));
    clients[from].onReply(reply);
    if (reply.type === 'accepted') clients[1 - from].onReply({ ...reply, type: 'edit' });
  }
  expect(server.cards.map((card) => card.title)).toEqual(['Ship', 'Build']);
  for (const { cards, replica } of clients)
    expect([cards.toArray(), replica.pending]).toEqual([server.cards.toArray(), []]);
});

it('accepts an edit that the server has made, even if one of its listeners throws', async () => {
  const examples = examplesOf('docs/undo-and-sync.md');
  const { createClient, answer, cards } = await scratch.run(examples, 'client.ts', 'server.ts');
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  cards.subscribe(() => expect.fail('broken'));
  const replies = [];
  createClient((request) => replies.push(answer(request).type)).cards.push({ id: 'a', title: '' });
  expect([replies, cards.length, report.mock.calls.length]).toEqual([['accepted'], 1, 1]);
});
