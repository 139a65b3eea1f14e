import { on, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KeyedCollection, Replica } from '@coll/keyed';
import ReconnectingWebSocket from 'partysocket/ws';
import { expect, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { syncWithServer } from '../src/protocol/client.js';
import { startServer } from '../src/server/server.js';

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** The path of a board that does not exist yet. */
export function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'board-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'board.json');
}

export async function serve(file = newFile()) {
  const start = () => startServer({ file, port: 0, pages: (_, response) => response.end() });
  let running = await start();
  onTestFinished(() => running.close());
  return {
    file,
    get port() {
      return running.port;
    },
    async restart() {
      await running.close();
      running = await start();
    },
  };
}

const addressOf = ({ port }, client) => `ws://127.0.0.1:${port}/board/socket?client=${client}`;

/** A bare socket, for a test to speak the protocol itself. */
export async function connect(server, client, options = {}) {
  const origin = `http://127.0.0.1:${server.port}`;
  const socket = new WebSocket(addressOf(server, client), { origin, ...options });
  const messages = on(socket, 'message');
  await once(socket, 'open');
  const next = async () => JSON.parse((await messages.next()).value[0]);
  const send = (id, patch) => socket.send(JSON.stringify({ id, patch }));
  const ask = (id, patch) => (send(id, patch), next());
  return { socket, next, send, ask, welcome: await next() };
}

/** A client as the page makes it. While `isDeaf`, what the server sends is lost on the way. */
export async function visit(server, name) {
  const cards = new KeyedCollection((card) => card.id);
  const replica = new Replica({ cards }, { optimistic: true });
  const client = { cards, replica, refusals: [], isConnected: false, isDeaf: false, lost: 0 };
  class PageSocket extends WebSocket {
    constructor(address) {
      super(address, { origin: `http://${new URL(address).host}` });
    }
    emit(type, ...rest) {
      return type === 'message' && client.isDeaf ? ++client.lost : super.emit(type, ...rest);
    }
  }
  const options = { WebSocket: PageSocket, minReconnectionDelay: 10, connectionTimeout: 30_000 };
  client.socket = new ReconnectingWebSocket(() => addressOf(server, name), [], options);
  onTestFinished(() => client.socket.close());
  syncWithServer(replica, client.socket, {
    load: (snapshot) => cards.reconcile(snapshot),
    onRefused: (reason) => client.refusals.push(reason),
    onConnected: (isConnected) => (client.isConnected = isConnected),
  });
  await until(() => expect(client.isConnected).toBe(true));
  return client;
}

export const card = (id, column = 'To do') => ({ id, title: `Card ${id}`, column });

export const insert = (item, key = item.id) => [
  { type: 'insert', collection: 'cards', key, item, at: { before: null, index: 0 } },
];
