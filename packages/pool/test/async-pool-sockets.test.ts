import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { AsyncPool } from '@coll/pool';
import { expect, it, onTestFinished } from 'vitest';

const HOST = '127.0.0.1';

/** Starts a server on loopback that echoes. It takes a free port each time. */
async function startServer() {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('error', () => {}).pipe(socket);
  });
  await once(server.listen(0, HOST), 'listening');
  const stop = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(stop);
  return { port: server.address().port, stop };
}

it('an AsyncPool evicts the sockets of a server that stops, and serves again once it is back', async () => {
  let server = await startServer();
  const [closes, errors] = [[], []];
  const pool = new AsyncPool({
    limit: 8,
    min: 8,
    async create() {
      const socket = connect(server.port, HOST).setEncoding('utf8');
      await once(socket, 'connect');
      socket.on('error', () => {}); // `close` follows
      closes.push(new Promise((resolve) => socket.on('close', () => resolve(pool.evict(socket)))));
      return socket;
    },
    dispose: (socket) => socket.destroy(),
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => pool.dispose());
  const echo = async (socket, letter) => {
    socket.write(letter);
    return (await once(socket, 'data'))[0];
  };
  const borrowAll = async () => {
    const sockets = await Promise.all(Array.from({ length: 8 }, () => pool.acquire()));
    const answers = await Promise.all(sockets.map((socket, i) => echo(socket, String(i))));
    for (const socket of sockets) pool.release(socket);
    return answers.join('');
  };

  expect([await borrowAll(), pool.idle]).toEqual(['01234567', 8]);

  await server.stop();
  expect(await Promise.all(closes.splice(0))).toEqual(Array(8).fill(true));
  expect([pool.idle, pool.inUse]).toEqual([0, 0]);

  server = await startServer();
  expect([await borrowAll(), pool.idle]).toEqual(['01234567', 8]);

  await pool.dispose();
  expect([await Promise.all(closes), errors]).toEqual([Array(8).fill(false), []]);
});
