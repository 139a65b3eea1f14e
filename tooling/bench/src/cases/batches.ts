import { KeyedCollection } from '@coll/keyed';
import { Collection } from '@coll/list';
import { type Case, type Contestant, type Item, makeItems } from '../case.js';

const BATCHES = 5000;
const SMALL = 1000;
const SMALL_RIVAL = 'coll of 1,000';
/** Made once, since capturing a stack would cost more than all of the undoing. */
const UNDO = new Error('Undo');

interface Batched {
  readonly length: number;
  batch(work: () => void): void;
}

/** The same batch, of one edit, among 100,000 items and among a thousand. */
function oneEdit<C extends Batched>(
  name: string,
  edit: string,
  make: (items: Item[]) => C,
  change: (collection: C, item: Item) => void,
): Case[] {
  return ['kept', 'undone'].map((end) => {
    const among = (count: number): ReturnType<Contestant> => {
      const items = makeItems(count);
      const collection = make(items);
      // The same number of items is edited on both sides, so that the cache favours neither.
      const edited = Array.from({ length: 100 }, (_, i) => items[Math.floor((i * count) / 100)]);
      return () => {
        for (let i = 0; i < BATCHES; i++) {
          try {
            collection.batch(() => {
              change(collection, edited[i % edited.length]);
              if (end === 'undone') throw UNDO;
            });
          } catch (error) {
            if (error !== UNDO) throw error;
          }
        }
        return collection.length / count;
      };
    };
    return {
      id: `batch-${name.toLowerCase()}-${end}`,
      title: `${name}: a batch of one ${edit}, ${end}, among 100k`,
      size: 100_000,
      isCleanOnly: true,
      rows: [{ rivals: [SMALL_RIVAL], target: 0.7 }],
      contestants: { coll: (size) => among(size), [SMALL_RIVAL]: () => among(SMALL) },
    };
  });
}

export const BATCH_CASES: Case[] = [
  ...oneEdit(
    'Collection',
    'set',
    (items) => new Collection(items),
    (collection, item) => collection.set(item.id, item),
  ),
  ...oneEdit(
    'KeyedCollection',
    'delete and push',
    (items) => new KeyedCollection(({ id }: Item) => id, items),
    (keyed, item) => {
      keyed.delete(item.id);
      keyed.push(item);
    },
  ),
];
