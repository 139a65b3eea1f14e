// Three optimistic clients and a server, with JSON between them, that follow the manual's protocol.

import { DuplicateKeyError, KeyedCollection, Replica, UndoStack, UniqueIndex } from '@coll/keyed';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { withDice } from './dice.js';
import { attempt, editAtRandom, idOf, overWire } from './replicas.js';

const LANE_LIMIT = 4;
const FULL = new RangeError('full');

/** As `attempt`, for applying and undoing, which only the hooks and the index may refuse. */
function unlessRefused(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (error === FULL || (error instanceof DuplicateKeyError && error.index)) return false;
    throw error;
  }
}

/** Its hooks refuse a full lane, stamp each card, move a removed one to the bin, and count. */
function makeCopy(name, optimistic) {
  let count = 0;
  class Cards extends KeyedCollection {
    stamped(card) {
      return replica.isApplying ? card : { ...card, by: name };
    }
    checkLane(cards) {
      if (cards.filter(({ lane }) => lane === 1).length > LANE_LIMIT) throw FULL;
    }
    insertItems(index, items) {
      this.checkLane([...this, ...items]);
      super.insertItems(index, items.map(this.stamped));
      count += items.length;
    }
    setItem(index, item) {
      this.checkLane(this.toArray().with(index, item));
      super.setItem(index, this.stamped(item));
    }
    removeItems(indices) {
      if (!replica.isApplying) bin.upsertAll(indices.map((index) => ({ ...this.at(index) })));
      super.removeItems(indices);
      count -= indices.length;
    }
    clearItems() {
      count -= this.length;
      super.clearItems();
    }
    rolledBack(changes) {
      for (const { type, items } of changes) {
        if (type === 'insert') count -= items.length;
        if (type === 'remove') count += items.length;
      }
    }
  }
  const [cards, bin] = [new Cards(idOf), new KeyedCollection(idOf)];
  const byBadge = new UniqueIndex(cards, ({ badge }) => badge);
  const replica = new Replica({ cards, bin }, { optimistic });
  return {
    cards,
    bin,
    replica,
    snapshot: () => overWire({ cards, bin }),
    isSound: () =>
      count === cards.length &&
      cards.every((card) => card.badge === undefined || byBadge.get(card.badge) === card),
  };
}

function makeServer(roll, tally) {
  const server = { ...makeCopy('server', false), clients: [] };
  let recorded;
  server.replica.subscribe((patch) => (recorded = patch));
  /** Runs an edit, and sends it to every client but the one that made it. */
  server.edit = (work, author) => {
    recorded = [];
    const isDone = unlessRefused(work);
    for (const client of server.clients) {
      if (client !== author && recorded.length > 0) client.post({ type: 'edit', patch: recorded });
    }
    return isDone;
  };
  server.take = (client, { id, patch }) => {
    client.lastSeen = id;
    const isAccepted = roll(8) > 0 && server.edit(() => server.replica.apply(patch), client);
    tally(isAccepted ? 'accepted' : 'rejected');
    if (!isAccepted) return client.post({ type: 'rejected', id });
    client.post({ type: 'accepted', id, patch: roll(2) ? recorded : undefined });
  };
  return server;
}

function makeClient(name, server) {
  const copy = makeCopy(name, true);
  const { replica, cards, bin } = copy;
  const mirror = { cards: new KeyedCollection(idOf), bin: new KeyedCollection(idOf) };
  const mirrored = new Replica(mirror);
  const unanswered = new Map();
  let lastId = 0;
  const client = {
    ...copy,
    mirror,
    history: new UndoStack(replica),
    isOnline: true,
    /** The server's record of the last patch that it has taken from this client. */
    lastSeen: 0,
    up: [],
    down: [],
    post: (message) => client.isOnline && client.down.push(overWire(message)),
    hear({ type, id, patch }) {
      if (type === 'edit') replica.receive(patch);
      if (type === 'accepted') replica.confirm(unanswered.get(id), patch);
      if (type === 'rejected') replica.reject(unanswered.get(id));
      unanswered.delete(id);
    },
    disconnect: () => Object.assign(client, { isOnline: false, up: [], down: [] }),
    reconnect() {
      client.isOnline = true;
      for (const id of unanswered.keys()) {
        if (id > client.lastSeen) break;
        const confirm = (patch?) => client.hear({ type: 'accepted', id, patch });
        // This copy may refuse it for now. The snapshot holds whatever came of it.
        if (!unlessRefused(confirm)) confirm([]);
      }
      const snapshot = server.snapshot();
      replica.receive(() => {
        // On its way from one lawful state to another, `reconcile` could fill a lane.
        cards.removeWhere(({ lane }) => lane === 1);
        cards.reconcile(snapshot.cards);
        bin.reconcile(snapshot.bin);
      });
      for (const [id, patch] of unanswered) client.up.push(overWire({ id, patch }));
    },
  };
  replica.subscribe((patch, origin) => {
    mirrored.receive(overWire(patch));
    if (origin === 'remote') return;
    unanswered.set(++lastId, patch);
    if (client.isOnline) client.up.push(overWire({ id: lastId, patch }));
  });
  return client;
}

it('ends with three clients equal to the server, items and order alike', () => {
  const counts = {};
  const tally = (what) => (counts[what] = (counts[what] ?? 0) + 1);
  withDice(33, 20, (roll) => {
    const server = makeServer(roll, tally);
    server.clients = ['Ada', 'Grace', 'Alan'].map((name) => makeClient(name, server));
    const editOf = (copy) => () => editAtRandom(roll(5) ? copy.cards : copy.bin, roll);
    const send = (client) => client.up.length > 0 && server.take(client, client.up.shift());
    const deliver = (client) => client.down.length > 0 && client.hear(client.down.shift());
    const ACTIONS = [
      ...Array(4).fill((client) => attempt(editOf(client))),
      ...Array(5).fill(send),
      ...Array(9).fill(deliver),
      (client) => attempt(() => client.replica.batch(() => range(3).forEach(editOf(client)))),
      (client) => unlessRefused(() => client.history.undo() && tally('undo')),
      (client) => unlessRefused(() => client.history.redo() && tally('redo')),
      (client) =>
        client.isOnline ? roll(3) || client.disconnect() : (client.reconnect(), tally('reconnect')),
      () => server.edit(() => attempt(editOf(server))),
    ];

    for (let round = 0; round < 3; round++) {
      for (let left = 150; left > 0; left--) {
        const client = server.clients[roll(3)];
        ACTIONS[roll(ACTIONS.length)](client);
        if (!client.isSound()) expect.fail('An index or a hook’s count is wrong');
      }
      for (const client of server.clients)
        expect(overWire(client.mirror)).toEqual(client.snapshot());
      for (const client of server.clients) if (!client.isOnline) client.reconnect();
      for (const client of server.clients) while (client.up.length > 0) send(client);
      for (const client of server.clients) {
        while (client.down.length > 0) deliver(client);
        expect([client.snapshot(), client.replica.pending]).toEqual([server.snapshot(), []]);
      }
    }
  });
  for (const what of ['accepted', 'rejected', 'undo', 'redo', 'reconnect']) {
    expect(counts[what], what).toBeGreaterThan(20);
  }
});
