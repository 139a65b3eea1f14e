import type { Patch, Replica } from '@coll/keyed';
import type { RawData, WebSocket } from 'ws';
import type { Answered, ClientMessage, ServerMessage } from './messages.js';

const REFUSALS_KEPT = 20;
const POLICY_VIOLATION = 1008;

interface Options<Snapshot> {
  /** By the client's name. It must be saved with the data, or a restart could repeat a patch. */
  answered: Map<string, Answered>;
  snapshot(): Snapshot;
  /** Stores the data and `answered` in one step, or throws. */
  save(): void;
}

/** Shares a replica between clients. It gives the function to call for each new socket. */
export function syncWithClients<Snapshot>(
  replica: Replica,
  { answered, snapshot, save }: Options<Snapshot>,
): (socket: WebSocket, client: string) => void {
  const sockets = new Map<string, WebSocket>();
  const answeredTo = (client: string): Answered =>
    answered.get(client) ?? { lastId: 0, refusals: [] };
  const send = (client: string, message: ServerMessage<Snapshot>): void =>
    sockets.get(client)?.send(JSON.stringify(message));

  // Clients are sent what a patch really did here, which can differ from what its sender saw.
  let recorded: Patch;
  replica.subscribe((patch) => (recorded = patch));

  function answer(client: string, { id, patch }: ClientMessage): void {
    const { lastId, refusals } = answeredTo(client);
    if (id <= lastId) return;
    recorded = [];
    try {
      // If the patch is malformed, a hook refuses it or it cannot be saved, nothing changes.
      replica.batch(() => {
        replica.apply(patch);
        answered.set(client, { lastId: id, refusals });
        save();
      });
    } catch (error) {
      const refusal = { id, reason: (error as Error).message.slice(0, 300) };
      answered.set(client, { lastId: id, refusals: [...refusals, refusal].slice(-REFUSALS_KEPT) });
      return send(client, { type: 'rejected', ...refusal });
    }
    send(client, { type: 'accepted', id, patch: recorded });
    for (const other of sockets.keys()) {
      if (other !== client) send(other, { type: 'edit', patch: recorded });
    }
  }

  return (socket, client) => {
    // What is still on its way over an older socket would make the welcome untrue.
    sockets.get(client)?.terminate();
    sockets.set(client, socket);
    send(client, { type: 'welcome', snapshot: snapshot(), ...answeredTo(client) });

    socket.on('message', (data) => {
      if (socket.readyState !== socket.OPEN) return;
      const message = parse(data);
      if (message) answer(client, message);
      else
        socket.close(POLICY_VIOLATION, 'Cannot read the message: expected { id, patch } as JSON');
    });
    socket.on('error', () => {}); // `ws` closes the socket, and tells the client why.
    socket.on('close', () => sockets.get(client) === socket && sockets.delete(client));
  };
}

/** It leaves the patch for `Replica` to check. */
function parse(data: RawData): ClientMessage | undefined {
  try {
    const { id, patch } = JSON.parse(String(data));
    return Number.isSafeInteger(id) && id > 0 ? { id, patch } : undefined;
  } catch {
    return undefined;
  }
}
