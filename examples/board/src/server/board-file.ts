import * as fs from 'node:fs';
import { dirname } from 'node:path';
import type { Card } from '../card.js';
import type { Answered } from '../protocol/messages.js';
import { CheckedCards, isId } from './checked-cards.js';

const FORMAT = 1;

const FIRST_CARDS: Card[] = [
  { id: 'window', title: 'Open this page in a second window', column: 'To do' },
  { id: 'fourth', title: 'Overfill the middle column', column: 'To do' },
  { id: 'offline', title: 'Go offline, edit, and come back', column: 'To do' },
  { id: 'drag', title: 'Drag a card to another column', column: 'Doing' },
  { id: 'undo', title: 'Undo your edit, and keep theirs', column: 'Doing' },
  { id: 'start', title: 'Start the server', column: 'Done' },
];

/** The board as it is kept on disk. A file that it cannot read in full, it never writes over. */
export class BoardFile {
  readonly cards = new CheckedCards();
  readonly answered = new Map<string, Answered>();
  /** What the file held when it was last read or written. */
  private bytes: Buffer | undefined;

  constructor(private readonly path: string) {
    try {
      this.bytes = this.read();
      if (this.bytes) this.load(this.bytes);
      else this.cards.pushAll(FIRST_CARDS);
    } catch (cause) {
      throw new Error(
        `Cannot open the board in ${path}: ${(cause as Error).message}\n` +
          'The file is untouched. Mend it, or move it away to start a new board.',
        { cause },
      );
    }
  }

  /** Once this returns, the board is on the disk. A crash before then leaves the old one whole. */
  save(): void {
    const found = this.read();
    if (found && !this.bytes?.equals(found)) {
      throw new Error('another program has changed its file, so restart the server');
    }
    const clients = [...this.answered].map(([name, answered]) => ({ name, ...answered }));
    const board = { format: FORMAT, cards: this.cards.toArray(), clients };
    const bytes = Buffer.from(`${JSON.stringify(board, null, 2)}\n`);
    const folder = dirname(this.path);
    const draft = `${this.path}.${process.pid}.tmp`;
    fs.mkdirSync(folder, { recursive: true });
    try {
      fs.writeFileSync(draft, bytes);
      flush(draft, 'r+');
      fs.renameSync(draft, this.path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    this.bytes = bytes;
    // The new name lasts only once its folder is flushed too, which Windows does not offer.
    if (process.platform !== 'win32') flush(folder, 'r');
  }

  private read(): Buffer | undefined {
    try {
      return fs.readFileSync(this.path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  private load(bytes: Buffer): void {
    const { format, cards, clients } = parse(bytes) ?? {};
    if (format !== FORMAT) throw new TypeError(`expected "format": ${FORMAT}`);
    if (!Array.isArray(cards)) throw new TypeError('expected "cards" to be an array');
    if (!Array.isArray(clients) || !clients.every(isClient)) {
      throw new TypeError('expected "clients" to be an array of { name, lastId, refusals }');
    }
    this.cards.pushAll(cards);
    for (const { name, lastId, refusals } of clients) this.answered.set(name, { lastId, refusals });
  }
}

function parse(bytes: Buffer): Record<string, unknown> | null {
  try {
    // The decoder drops the byte order mark that some editors add.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new TypeError(`expected JSON in UTF-8 (${(cause as Error).message})`, { cause });
  }
}

const isClient = (client: (Answered & { name: string }) | null): boolean =>
  isId(client?.name) &&
  Number.isSafeInteger(client.lastId) &&
  Array.isArray(client.refusals) &&
  client.refusals.every((one) => Number.isSafeInteger(one?.id) && typeof one.reason === 'string');

function flush(path: string, flags: string): void {
  const descriptor = fs.openSync(path, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
