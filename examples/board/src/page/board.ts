import { KeyedCollection, Replica, UndoStack } from '@coll/keyed';
import type { Card, Column } from '../card.js';

// The page edits `cards` as it would any collection. The replica turns the edits into patches.
export const cards = new KeyedCollection((card: Card) => card.id);
export const replica = new Replica({ cards }, { optimistic: true });
export const undoStack = new UndoStack(replica);

export function addCard(title: string, column: Column): void {
  cards.push({ id: crypto.randomUUID(), title, column });
}

export function renameCard(id: string, title: string): void {
  const card = cards.get(id);
  if (card && card.title !== title) cards.upsert({ ...card, title });
}

/** Puts a card before another, or last. The batch makes that one patch, and one step to undo. */
export function moveCard(id: string, column: Column, before?: string): void {
  const card = cards.get(id);
  if (!card) return;
  cards.batch(() => {
    if (card.column !== column) cards.upsert({ ...card, column });
    if (before === undefined) cards.move(cards.indexOfKey(id), cards.length - 1);
    else cards.moveBefore(id, before);
  });
}
