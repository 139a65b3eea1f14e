import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Replica } from '@coll/keyed';
import { WebSocketServer } from 'ws';
import { syncWithClients } from '../protocol/server.js';
import { BoardFile } from './board-file.js';
import { isId } from './checked-cards.js';

const MAX_MESSAGE_BYTES = 64 * 1024;

interface Options {
  file: string;
  port: number;
  pages: RequestListener;
}

/** Serves the pages, and the board's socket, to this machine alone. */
export async function startServer(
  options: Options,
): Promise<{ port: number; close(): Promise<void> }> {
  const file = new BoardFile(options.file);
  const join = syncWithClients(new Replica({ cards: file.cards }), {
    answered: file.answered,
    snapshot: () => file.cards.toArray(),
    save() {
      try {
        file.save();
      } catch (cause) {
        throw new Error(`Cannot save the board: ${(cause as Error).message}`, { cause });
      }
    },
  });

  const server = createServer(options.pages);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    const client = request.url?.match(/^\/board\/socket\?client=(.*)/)?.[1];
    if (isFromOwnPage(request) && isId(client)) {
      sockets.handleUpgrade(request, stream, head, (socket) => join(socket, client));
    } else {
      stream.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n', () => stream.destroy());
    }
  });
  await once(server.listen(options.port, '127.0.0.1'), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** Any site that the visitor has open may ask for a socket to localhost, or point its name there. */
function isFromOwnPage({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1)(:\d+)?$/.test(host) && origin === `http://${host}`;
}
