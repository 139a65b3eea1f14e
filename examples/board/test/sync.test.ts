import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { card, serve, until, visit } from './helpers.js';

const FULL = 'Cannot put “Card b” in Doing: it holds at most 3 cards';

/** Waits until no edit is pending, and every client shows what the file holds. */
const settled = (server, ...clients) =>
  until(() => {
    const { cards } = JSON.parse(readFileSync(server.file, 'utf8'));
    for (const client of clients) {
      expect(client.replica.pending).toEqual([]);
      expect(client.cards.toArray()).toEqual(cards);
    }
  });

async function twoVisitors() {
  const server = await serve();
  return [server, await visit(server, 'ann'), await visit(server, 'bob')];
}

const edit = ({ cards }, id, fields) => cards.upsert({ ...cards.get(id), ...fields });

it('two clients that edit at once end equal, and keep both edits of one card', async () => {
  const [server, ann, bob] = await twoVisitors();
  edit(ann, 'drag', { title: 'Renamed' });
  ann.cards.moveBefore('start', 'window');
  edit(bob, 'drag', { column: 'Done' });
  bob.cards.delete('window');
  await settled(server, ann, bob);
  expect(ann.cards.get('drag')).toEqual({ id: 'drag', title: 'Renamed', column: 'Done' });
  expect([...ann.cards.keys()]).toEqual(['start', 'fourth', 'offline', 'drag', 'undo']);
});

it('a refused edit is taken back with its reason, and a later one stays', async () => {
  const [server, ann, bob] = await twoVisitors();
  for (const one of [card('a', 'Doing'), card('b', 'Doing'), card('c')]) ann.cards.push(one);
  await settled(server, ann, bob);
  expect([...bob.cards.keys()].slice(-2)).toEqual(['a', 'c']);
  expect([ann.refusals, bob.refusals]).toEqual([[FULL], []]);
});

it('a client that was offline catches up, and sends what it did meanwhile', async () => {
  const [server, ann, bob] = await twoVisitors();
  ann.socket.close();
  ann.cards.push(card('b', 'Doing'));
  edit(ann, 'start', { title: 'Offline' });
  bob.cards.push(card('a', 'Doing'));
  await settled(server, bob);
  expect([ann.isConnected, ann.replica.pending.length, ann.cards.has('a')]).toEqual([
    false,
    2,
    false,
  ]);

  ann.socket.reconnect();
  await settled(server, ann, bob);
  expect([bob.cards.get('start').title, ann.refusals]).toEqual(['Offline', [FULL]]);
});

it('answers that were lost are made up for after a restart, and no patch applies twice', async () => {
  const [server, ann, bob] = await twoVisitors();
  ann.isDeaf = true;
  for (const one of [card('a', 'Doing'), card('b', 'Doing'), card('c')]) ann.cards.push(one);
  await until(() => expect(bob.cards.delete('c')).toBe(true));
  await until(() => expect(ann.lost).toBe(4));

  ann.isDeaf = false;
  await server.restart();
  await settled(server, ann, bob);
  expect([ann.cards.last().id, ann.refusals]).toEqual(['a', [FULL]]);
});
