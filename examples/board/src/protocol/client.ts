import type { Patch, Replica } from '@coll/keyed';
import type ReconnectingWebSocket from 'partysocket/ws';
import type { ClientMessage, ServerMessage } from './messages.js';

interface Options<Snapshot> {
  /** Makes the collections equal to the server's, as with `reconcile`. */
  load(snapshot: Snapshot): void;
  onRefused(reason: string): void;
  onConnected(isConnected: boolean): void;
}

/** Keeps an optimistic replica in step with the server, over a socket that reconnects by itself. */
export function syncWithServer<Snapshot>(
  replica: Replica,
  socket: ReconnectingWebSocket,
  { load, onRefused, onConnected }: Options<Snapshot>,
): void {
  const unanswered = new Map<number, Patch>();
  let lastId = 0;
  let isConnected = false;

  const send = (message: ClientMessage): void => void socket.send(JSON.stringify(message));

  /** Confirms a patch, as `actual` if that is given, or rejects it if there is a `reason`. */
  function settle(id: number, { actual, reason }: { actual?: Patch; reason?: string }): void {
    const patch = unanswered.get(id) as Patch;
    unanswered.delete(id);
    if (reason === undefined) return replica.confirm(patch, actual);
    replica.reject(patch);
    onRefused(reason);
  }

  replica.subscribe((patch, origin) => {
    if (origin === 'remote') return;
    unanswered.set(++lastId, patch);
    if (isConnected) send({ id: lastId, patch });
  });

  socket.addEventListener('message', ({ data }) => {
    const message: ServerMessage<Snapshot> = JSON.parse(data);
    if (message.type === 'edit') replica.receive(message.patch);
    if (message.type === 'accepted') settle(message.id, { actual: message.patch });
    if (message.type === 'rejected') settle(message.id, { reason: message.reason });
    if (message.type === 'welcome') {
      // Settle what the server has seen, take its state, and send the rest again.
      for (const id of unanswered.keys()) {
        if (id > message.lastId) break;
        settle(id, { reason: message.refusals.find((refusal) => refusal.id === id)?.reason });
      }
      replica.receive(() => load(message.snapshot));
      for (const [id, patch] of unanswered) send({ id, patch });
      onConnected((isConnected = true));
    }
  });

  socket.addEventListener('close', () => onConnected((isConnected = false)));
}
