import { select } from '@coll/keyed';
import { type ReactNode, useEffect } from 'react';
import { undoStack } from './board.js';
import { useStore } from './use-store.js';

const abilities = select(undoStack, ({ canUndo, canRedo }) => ({ canUndo, canRedo }));

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // A field that holds text keeps the keys for its own undo.
  if ((event.target as Element).matches('textarea, form input:not(:placeholder-shown)')) return;
  const key = event.key.toLowerCase();
  if (key === 'z' && !event.shiftKey) undoStack.undo();
  else if (key === 'z' || (key === 'y' && event.ctrlKey)) undoStack.redo();
  else return;
  event.preventDefault();
}

export function UndoButtons({ isDragging }: { isDragging: boolean }): ReactNode {
  const { canUndo, canRedo } = useStore(abilities);
  useEffect(() => {
    if (isDragging) return;
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [isDragging]);

  return (
    <div className="undo">
      <button disabled={!canUndo} title="Ctrl+Z or ⌘Z" onClick={() => undoStack.undo()}>
        Undo
      </button>
      <button disabled={!canRedo} title="Ctrl+Y or ⇧⌘Z" onClick={() => undoStack.redo()}>
        Redo
      </button>
    </div>
  );
}
