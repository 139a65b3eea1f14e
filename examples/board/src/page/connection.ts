import { KeyedCollection } from '@coll/keyed';
import ReconnectingWebSocket from 'partysocket/ws';
import type { Card } from '../card.js';
import { syncWithServer } from '../protocol/client.js';
import { cards, replica } from './board.js';

/** Why the server refused edits, until the visitor dismisses each. */
export const refusals = new KeyedCollection((reason: string) => reason);

// The name lasts as long as the numbering of its patches does, which is until the page is closed.
export const socket = new ReconnectingWebSocket(
  `ws://${location.host}/board/socket?client=${crypto.randomUUID()}`,
  [],
  { minReconnectionDelay: 500, maxReconnectionDelay: 3000 },
);

let isConnected = false;
const changes = new EventTarget();

export const connected = {
  getSnapshot: (): boolean => isConnected,
  subscribe(run: () => void): () => void {
    changes.addEventListener('change', run);
    return () => changes.removeEventListener('change', run);
  },
};

syncWithServer<Card[]>(replica, socket, {
  load: (snapshot) => cards.reconcile(snapshot),
  onRefused: (reason) => refusals.upsert(reason),
  onConnected(value) {
    isConnected = value;
    changes.dispatchEvent(new Event('change'));
  },
});

// Pending edits live in this page alone, so the browser asks before it closes on them.
addEventListener('beforeunload', (event) => {
  if (replica.pending.length > 0) event.preventDefault();
});
