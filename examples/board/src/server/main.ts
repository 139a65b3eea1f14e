import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { startServer } from './server.js';

const inExamples = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

// With `dev`, files are looked up for each request, so a page can be rebuilt while this runs.
const board = sirv(inExamples('board/dist/pages'), { dev: true });
const table = sirv(inExamples('live-table/dist'), { dev: true });

try {
  const wanted = process.env.PORT || '4173';
  if (!/^\d+$/.test(wanted) || Number(wanted) > 65_535) {
    throw new RangeError(`Cannot listen on PORT=${wanted}: expected a number from 0 to 65535`);
  }
  const file = process.env.BOARD_FILE || inExamples('board/.data/board.json');
  const { port } = await startServer({
    file,
    port: Number(wanted),
    pages(request, response) {
      delete request.headers.range; // No page needs one, and sirv throws on one that runs backwards.
      board(request, response, () => table(request, response));
    },
  });
  console.log(`Live table:    http://localhost:${port}/`);
  console.log(`Shared board:  http://localhost:${port}/board/  (kept in ${file})`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(code === 'EADDRINUSE' ? `${message}\nSet PORT to use another port.` : message);
  process.exitCode = 1;
}
