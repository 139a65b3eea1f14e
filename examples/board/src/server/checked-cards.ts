import { KeyedCollection } from '@coll/keyed';
import { type Card, COLUMNS, LIMITS, MAX_TITLE } from '../card.js';

/** The server's cards. Its hooks see every edit, whether from a patch or from the file. */
export class CheckedCards extends KeyedCollection<string, Card> {
  constructor() {
    super((card) => card?.id);
  }

  protected override insertItems(index: number, cards: readonly Card[]): void {
    cards.forEach(checkFields);
    checkRoom(cards, [...this, ...cards]);
    super.insertItems(index, cards);
  }

  protected override setItem(index: number, card: Card): void {
    checkFields(card);
    checkRoom([card], this.toArray().with(index, card));
    super.setItem(index, card);
  }
}

export const isId = (id: unknown): id is string =>
  typeof id === 'string' && /^[\w-]{1,64}$/.test(id);

function checkFields(card: Card): void {
  const { id, title, column, ...others } = card ?? {};
  const refuse = (expected: string): never => {
    throw new TypeError(`Cannot store ${isId(id) ? `card ${id}` : 'a card'}: expected ${expected}`);
  };
  if (!isId(id)) refuse('an id of 1 to 64 letters, digits or dashes');
  if (typeof title !== 'string' || !title.trim() || title.length > MAX_TITLE) {
    refuse(`a title of 1 to ${MAX_TITLE} characters`);
  }
  if (!COLUMNS.includes(column)) refuse(`one of the columns ${COLUMNS.join(', ')}`);
  if (Object.keys(others).length > 0) refuse('only an id, a title and a column');
}

function checkRoom(arriving: readonly Card[], all: readonly Card[]): void {
  for (const column of COLUMNS) {
    const last = arriving.findLast((card) => card.column === column);
    if (last && all.filter((card) => card.column === column).length > LIMITS[column]) {
      throw new RangeError(
        `Cannot put “${last.title}” in ${column}: it holds at most ${LIMITS[column]} cards`,
      );
    }
  }
}
