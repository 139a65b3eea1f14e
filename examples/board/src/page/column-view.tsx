import { Droppable } from '@hello-pangea/dnd';
import { type FormEvent, type ReactNode, useState } from 'react';
import { type Card, type Column, LIMITS, MAX_TITLE } from '../card.js';
import { addCard } from './board.js';
import { CardView, type Draft } from './card-view.js';
import { IconButton } from './icon-button.js';

interface ColumnProps {
  column: Column;
  cards: readonly Card[];
  unsaved: readonly unknown[];
  draft: Draft | undefined;
  onDraft: (draft: Draft | undefined) => void;
}

export function ColumnView({ column, cards, unsaved, draft, onDraft }: ColumnProps): ReactNode {
  return (
    <section className="column" aria-label={column} tabIndex={-1}>
      <h2>
        {column}
        <small className={cards.length > LIMITS[column] ? 'over' : undefined}>
          {cards.length} {column === 'Doing' && `of ${LIMITS[column]}`}
        </small>
      </h2>
      <Droppable droppableId={column}>
        {({ innerRef, droppableProps, placeholder }, { isDraggingOver }) => (
          <div ref={innerRef} role="list" data-target={isDraggingOver} {...droppableProps}>
            {cards.map((card, index) => (
              <CardView
                key={card.id}
                card={card}
                index={index}
                isUnsaved={unsaved.includes(card.id)}
                draft={draft?.id === card.id ? draft : undefined}
                onDraft={onDraft}
              />
            ))}
            {placeholder}
          </div>
        )}
      </Droppable>
      <NewCard column={column} />
    </section>
  );
}

function NewCard({ column }: { column: Column }): ReactNode {
  const [title, setTitle] = useState('');

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (title.trim()) addCard(title.trim(), column);
    setTitle('');
  }

  return (
    <form onSubmit={onSubmit}>
      <input
        aria-label={`New card in ${column}`}
        placeholder="Add a card"
        required
        maxLength={MAX_TITLE}
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <IconButton icon="add" label={`Add to ${column}`} />
    </form>
  );
}
