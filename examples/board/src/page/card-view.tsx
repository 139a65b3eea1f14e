import { Draggable } from '@hello-pangea/dnd';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { type Card, COLUMNS, MAX_TITLE } from '../card.js';
import { cards, moveCard, renameCard } from './board.js';
import { IconButton } from './icon-button.js';

/** A title that is being typed. */
export interface Draft {
  readonly id: string;
  readonly original: string;
  readonly title: string;
}

interface CardProps {
  card: Card;
  index: number;
  isUnsaved: boolean;
  draft: Draft | undefined;
  onDraft: (draft: Draft | undefined) => void;
}

const titleOf = (id: string): HTMLElement | null => document.getElementById(`card-${id}`);

let focusedAsItLeft: string | undefined;

/** A card that changes its column gets new elements, which take over the focus of the old ones. */
function carryFocus(id: string): () => void {
  if (focusedAsItLeft === id) titleOf(id)?.focus();
  return () => {
    if (!document.activeElement?.closest('.card')?.querySelector(`#card-${CSS.escape(id)}`)) return;
    focusedAsItLeft = id;
    queueMicrotask(() => (focusedAsItLeft = undefined));
  };
}

/** Ignores the second click of a double one, which lands on the card that has taken this one's place. */
const onSingleClick = (action: () => void) => (event: MouseEvent) => event.detail < 2 && action();

export function CardView({ card, index, isUnsaved, draft, onDraft }: CardProps): ReactNode {
  const { id, title, column } = card;
  useLayoutEffect(() => carryFocus(id), [id]);
  const rename = (): void => onDraft({ id, original: title, title });

  function remove(): void {
    const own = titleOf(id)?.closest('.card');
    const neighbour = own?.nextElementSibling ?? own?.previousElementSibling;
    (neighbour?.querySelector<HTMLElement>('.title') ?? own?.closest('section'))?.focus();
    cards.delete(id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const action = { Enter: rename, F2: rename, Delete: remove, Backspace: remove }[event.key];
    if (!action || event.repeat) return;
    event.preventDefault();
    action();
  }

  function moveButton(icon: 'back' | 'forward', step: number): ReactNode {
    const to = COLUMNS[COLUMNS.indexOf(column) + step];
    const move = onSingleClick(() => moveCard(id, to));
    return to && <IconButton icon={icon} label={`Move to ${to}`} onClick={move} />;
  }

  return (
    <Draggable draggableId={id} index={index}>
      {({ innerRef, draggableProps, dragHandleProps }, { isDragging }) => (
        <div
          ref={innerRef}
          role="listitem"
          className="card"
          data-unsaved={isUnsaved}
          data-dragging={isDragging}
          {...draggableProps}
        >
          <div
            {...dragHandleProps}
            id={`card-${id}`}
            className="title"
            hidden={draft !== undefined}
            onDoubleClick={rename}
            onKeyDown={isDragging ? undefined : onKeyDown}
          >
            {title}
          </div>
          {draft && <TitleInput draft={draft} onDraft={onDraft} />}
          <div className="actions" role="group" aria-label={title}>
            {isUnsaved && <small>Not saved</small>}
            {moveButton('back', -1)}
            {moveButton('forward', 1)}
            <IconButton icon="rename" label="Rename" onClick={rename} />
            <IconButton icon="delete" label="Delete" onClick={onSingleClick(remove)} />
          </div>
        </div>
      )}
    </Draggable>
  );
}

function TitleInput({ draft, onDraft }: Pick<CardProps, 'onDraft'> & { draft: Draft }): ReactNode {
  function finish(): void {
    const title = draft.title.trim();
    // A title that was left alone must not undo a new one from someone else.
    if (title && title !== draft.original) renameCard(draft.id, title);
    onDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    // The title must be shown again before it can take the focus.
    flushSync(event.key === 'Enter' ? finish : () => onDraft(undefined));
    titleOf(draft.id)?.focus();
  }

  return (
    <textarea
      aria-label="Title"
      autoFocus
      rows={1}
      enterKeyHint="done"
      maxLength={MAX_TITLE}
      value={draft.title}
      onChange={({ target }) => onDraft({ ...draft, title: target.value.replaceAll('\n', ' ') })}
      onFocus={({ target }) => {
        if (draft.title === draft.original) target.select();
        else target.selectionStart = draft.title.length;
      }}
      onKeyDown={onKeyDown}
      // A look at another window leaves the draft open.
      onBlur={() => document.hasFocus() && finish()}
    />
  );
}
