import { select } from '@coll/keyed';
import { DragDropContext, type DropResult } from '@hello-pangea/dnd';
import { type ReactNode, useState } from 'react';
import { type Card, type Column, COLUMNS } from '../card.js';
import { cards, moveCard, replica } from './board.js';
import type { Draft } from './card-view.js';
import { ColumnView } from './column-view.js';
import { Refusals, SaveStatus } from './save-status.js';
import { UndoButtons } from './undo-buttons.js';
import { useStore } from './use-store.js';

const allCards = select(cards, (all) => all.toArray());
const unsavedIds = select(replica, ({ pending }) => pending.flat().map((edit) => edit.key));

export function App(): ReactNode {
  const live = useStore(allCards);
  const unsaved = useStore(unsavedIds);
  // Kept here, so that a half-typed title outlasts its card being moved by someone else.
  const [draft, setDraft] = useState<Draft>();
  if (draft && !live.some((card) => card.id === draft.id)) setDraft(undefined);
  // The lists must stand still during a drag, so other people's edits show once it ends.
  const [beforeDrag, setBeforeDrag] = useState<Card[]>();
  const cardsIn = (column: Column): Card[] =>
    (beforeDrag ?? live).filter((card) => card.column === column);

  function onDragEnd({ draggableId: id, source, destination: to }: DropResult): void {
    setBeforeDrag(undefined);
    if (!to || (to.droppableId === source.droppableId && to.index === source.index)) return;
    const column = to.droppableId as Column;
    const below = cardsIn(column)
      .filter((card) => card.id !== id)
      .slice(to.index);
    moveCard(id, column, below.find((card) => cards.get(card.id)?.column === column)?.id);
  }

  return (
    <main>
      <header>
        <h1>Shared board</h1>
        <a href="/">Live table</a>
        <SaveStatus />
        <UndoButtons isDragging={beforeDrag !== undefined} />
      </header>
      <DragDropContext onBeforeCapture={() => setBeforeDrag(live)} onDragEnd={onDragEnd}>
        <div className="columns">
          {COLUMNS.map((column) => (
            <ColumnView
              key={column}
              column={column}
              cards={cardsIn(column)}
              unsaved={unsaved}
              draft={draft}
              onDraft={setDraft}
            />
          ))}
        </div>
      </DragDropContext>
      <p className="keys">
        On a card, <kbd>Space</kbd> lifts and drops it, the arrow keys carry it, <kbd>Enter</kbd>{' '}
        renames it and <kbd>Delete</kbd> deletes it. <kbd>Tab</kbd> leads to the buttons that move
        it to another column. Undo takes back only your own edits.
      </p>
      <p className="touch">Hold a card to drag it. Undo takes back only your own edits.</p>
      <Refusals />
    </main>
  );
}
