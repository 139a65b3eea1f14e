import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { card, connect, insert, newFile, serve } from './helpers.js';

const idsOn = async (server) => (await connect(server, 'new')).welcome.snapshot.map(({ id }) => id);
const FIRST = ['window', 'fourth', 'offline', 'drag', 'undo', 'start'];

describe('a patch', () => {
  it('is in the file by the time that it is accepted, and is skipped after a restart', async () => {
    const server = await serve();
    const ann = await connect(server, 'ann');
    expect(await ann.ask(1, insert(card('a')))).toMatchObject({ type: 'accepted', id: 1 });
    expect(JSON.parse(readFileSync(server.file, 'utf8')).cards.at(-1)).toEqual(card('a'));

    await server.restart();
    const again = await connect(server, 'ann');
    expect(again.welcome.lastId).toBe(1);
    again.send(1, insert(card('repeat')));
    expect(await again.ask(2, [])).toEqual({ type: 'accepted', id: 2, patch: [] });
    expect(await idsOn(server)).toEqual([...FIRST, 'a']);
    expect(readdirSync(dirname(server.file))).toEqual(['board.json']);
  });

  it.each([
    ['no patch', undefined, /^Cannot .*expected/],
    ['an unknown collection', [{ ...insert(card('a'))[0], collection: 'users' }], /^Cannot /],
    ['another card’s key', insert(card('a'), 'b'), /^Cannot /],
    ['no card', insert(null, 'a'), /^Cannot /],
    ['an id that is a number', insert(card(7)), /a card: expected an id of 1 to 64/],
    ['a blank title', insert({ ...card('a'), title: ' ' }), /card a: expected a title/],
    ['a title that is an object', insert({ ...card('a'), title: {} }), /expected a title/],
    ['a long title', insert({ ...card('a'), title: 'x'.repeat(201) }), /1 to 200 characters/],
    ['an unknown column', insert(card('a', 'Later')), /columns To do, Doing, Done$/],
    ['an unknown field', insert({ ...card('a'), owner: 'ann' }), /only an id, a title and/],
    ['a bad title for a stored card', insert({ ...card('drag'), title: 5 }), /expected a title/],
    ['two more for Doing', ['a', 'window'].flatMap((id) => insert(card(id, 'Doing'))), /at most 3/],
  ])('with %s is refused, and changes nothing', async (_, patch, reason) => {
    const server = await serve();
    const ann = await connect(server, 'ann');
    expect(await ann.ask(1, patch)).toEqual({
      type: 'rejected',
      id: 1,
      reason: expect.stringMatching(reason),
    });
    expect((await connect(server, 'bob')).welcome).toEqual(ann.welcome);
  });

  it('that cannot be saved is refused, and the next is accepted once it can be', async () => {
    const server = await serve();
    const ann = await connect(server, 'ann');
    mkdirSync(server.file);
    expect((await ann.ask(1, insert(card('a')))).reason).toMatch(/^Cannot save the board: /);
    rmSync(server.file, { recursive: true });
    await ann.ask(2, insert(card('b')));
    expect(await idsOn(server)).toEqual([...FIRST, 'b']);
  });

  it('is refused rather than written over what a second server has confirmed', async () => {
    const first = await serve();
    const second = await serve(first.file);
    await (await connect(first, 'ann')).ask(1, insert(card('a')));
    const { reason } = await (await connect(second, 'bob')).ask(1, insert(card('b')));
    expect(reason).toMatch(/another program has changed its file/);
    await second.restart();
    expect(await idsOn(second)).toEqual([...FIRST, 'a']);
  });
});

describe('a socket', () => {
  it.each([
    ['no JSON', '{"id":', 1008],
    ['null', 'null', 1008],
    ['no id', '{"patch":[]}', 1008],
    ['an id of 0', '{"id":0,"patch":[]}', 1008],
    ['an id in quotes', '{"id":"1","patch":[]}', 1008],
    ['too much', ' '.repeat(70_000), 1009],
  ])('that sends %s is closed and heard no more, and the server goes on', async (_, text, code) => {
    const server = await serve();
    const ann = await connect(server, 'ann');
    ann.socket.send(text);
    ann.send(1, insert(card('a')));
    expect((await once(ann.socket, 'close'))[0]).toBe(code);
    expect(await idsOn(server)).toEqual(FIRST);
  });

  it.each([
    ['from another site', 'ann', { origin: 'http://example.com' }],
    ['from another port', 'ann', { origin: 'http://127.0.0.1:1' }],
    ['with no origin', 'ann', { origin: undefined }],
    ['under another name', 'ann', { origin: 'http://a.test', headers: { host: 'a.test' } }],
    ['with no client', '', {}],
  ])('%s is not opened', async (_, client, options) => {
    await expect(connect(await serve(), client, options)).rejects.toThrow('403');
  });

  it('replaces an older one of the same client', async () => {
    const server = await serve();
    const closed = once((await connect(server, 'ann')).socket, 'close');
    const ann = await connect(server, 'ann');
    await closed;
    expect((await ann.ask(1, [])).type).toBe('accepted');
  });
});

describe('the file', () => {
  const stored = (fields) =>
    JSON.stringify({
      format: 1,
      cards: [{ id: 'a', title: 'Café', column: 'Done' }],
      clients: [{ name: 'ann', lastId: 4, refusals: [{ id: 3, reason: 'No' }] }],
      ...fields,
    });

  it('opens in its first format, also with a byte order mark', async () => {
    const file = newFile();
    writeFileSync(file, `\uFEFF${stored()}\r\n`);
    expect((await connect(await serve(file), 'ann')).welcome).toEqual({
      type: 'welcome',
      snapshot: [{ id: 'a', title: 'Café', column: 'Done' }],
      lastId: 4,
      refusals: [{ id: 3, reason: 'No' }],
    });
  });

  it.each([
    ['is empty', '', 'expected JSON'],
    ['is cut short', stored().slice(0, 50), 'expected JSON'],
    ['is in Latin-1', Buffer.from(stored(), 'latin1'), 'expected JSON in UTF-8'],
    ['holds null', 'null', 'expected "format": 1'],
    ['has a later format', stored({ format: 2 }), 'expected "format": 1'],
    ['has no cards', stored({ cards: undefined }), 'expected "cards"'],
    ['has a bad card', stored({ cards: [card('a'), null] }), 'expected an id'],
    ['has a card twice', stored({ cards: [card('twin'), card('twin')] }), 'twin'],
    ['has a bad client', stored({ clients: [{ name: 'ann' }] }), 'expected "clients"'],
  ])('that %s stops the server, and is left as it is', async (_, contents, reason) => {
    const file = newFile();
    writeFileSync(file, contents);
    const { message } = await serve(file).catch((error) => error);
    expect(message).toContain(`Cannot open the board in ${file}: `);
    expect(message).toContain(reason);
    expect(readFileSync(file)).toEqual(Buffer.from(contents));
  });
});
