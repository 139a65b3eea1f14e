import {
  batchAll,
  type Edit,
  KeyedCollection,
  type Patch,
  type Place,
  Query,
  Replica,
  select,
  selectItem,
  UndoStack,
} from '@coll/keyed';
import { reactive } from '@vue/reactivity';

interface Card {
  id: string;
  title: string;
}

const cards = new KeyedCollection((card: Card) => card.id);
const columns = new KeyedCollection((column: { id: number; limit: number }) => column.id);
const board = new Replica({ cards, columns }, { optimistic: undefined });
const history = new UndoStack(board, { limit: undefined });

board.subscribe((patch, origin) => {
  origin satisfies 'local' | 'remote';
  for (const edit of patch) {
    edit.collection satisfies 'cards' | 'columns';
    // @ts-expect-error: the key may be of either collection
    edit.key satisfies string;
    if (edit.collection === 'cards') edit.key satisfies string;
    if (edit.collection === 'cards' && edit.type === 'set') edit.previous.title satisfies string;
    if (edit.collection === 'columns' && edit.type !== 'move') edit.item.limit satisfies number;
    if (edit.collection === 'columns' && edit.type === 'move')
      edit.to.before satisfies number | null;
    // @ts-expect-error: a column has no title
    if (edit.collection === 'columns' && edit.type === 'insert') edit.item.title satisfies string;
    // @ts-expect-error: a move has no item
    if (edit.type === 'move') edit.item satisfies unknown;
  }
  // @ts-expect-error: a patch is read-only
  patch.pop();
});

// A patch may be kept under the plain type, and given back.
const unanswered: Patch[] = [...board.pending];
board.confirm(unanswered[0], JSON.parse('[]'));
board.reject(unanswered[0]);
// What a Map gives needs no `!`.
const byId = new Map<number, Patch>();
board.subscribe((patch) => byId.set(1, patch));
board.confirm(byId.get(1), unanswered[0]);
board.reject(byId.get(1));
board.receive(() => cards.reconcile([]));
unanswered[0][0] satisfies Edit;
board satisfies Replica;

const at: Place = { before: null, index: 0 };
const item = { id: 'a', title: 'Plan' };
board.apply([{ type: 'insert', collection: 'cards', key: 'a', item, at }]);
// @ts-expect-error: there is no such collection
board.apply([{ type: 'insert', collection: 'lanes', key: 'a', item, at }]);
// @ts-expect-error: the item is of the other collection
board.apply([{ type: 'insert', collection: 'columns', key: 1, item, at }]);
// @ts-expect-error: a query cannot be edited
new Replica({ cards: new Query(cards) });
// @ts-expect-error: pending is read-only
board.pending = [];

new Replica({ cards: reactive(cards) }).pending[0][0].key satisfies string;
board.batch(() => 1) satisfies number;
history.ignore(() => 'a') satisfies string;
batchAll([cards, columns], () => 1) satisfies number;
// @ts-expect-error: a query has no batch
batchAll([cards, new Query(cards)], () => {});

select(history, ({ canUndo }) => canUndo).getSnapshot() satisfies boolean;
select([board, cards], ({ pending }, all) => all.at(pending.length)).getSnapshot() satisfies
  Card | undefined;
// @ts-expect-error: the sources come in order
select([columns, cards], (first) => first.get('a'));

selectItem(cards, 'a').getSnapshot() satisfies Card | undefined;
// @ts-expect-error: the item may be absent
selectItem(cards, 'a').getSnapshot() satisfies Card;
// @ts-expect-error: the key is of another type
selectItem(cards, 1);

interface Named {
  cards: typeof cards;
}
declare const named: Named;
new Replica(named).subscribe((patch) => patch[0].key satisfies string);
