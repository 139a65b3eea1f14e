import {
  batchAll,
  KeyedCollection,
  leftJoin,
  type Patch,
  Replica,
  select,
  selectItem,
  UndoStack,
} from '@coll/keyed';

const parts = new KeyedCollection((part: { id: string }) => part.id, [{ id: 'nut' }]);
parts.insert(0, { id: 'bolt' });

const prices = new KeyedCollection((price: { of: string; cents: number }) => price.of);
export const priced = leftJoin(
  parts,
  prices,
  ({ id }) => id,
  (_, price) => price?.cents ?? 0,
);
export const count = select([parts, prices], (left, right) => left.length + right.length);

export const shop = new Replica({ parts, prices });
const history = new UndoStack(shop);
const patches: Patch<{ parts: typeof parts; prices: typeof prices }>[] = [];
shop.subscribe((patch) => patches.push(patch));
batchAll([parts, prices], () => prices.push({ of: 'nut', cents: 5 }));
parts.delete('nut');
history.undo();

// @ts-expect-error The keys are strings.
selectItem(prices, 1);
export const nut = selectItem(prices, 'nut');
export const { pending } = shop;
const cents: number | undefined = nut.getSnapshot()?.cents;

export const result = [...parts.keys(), ...priced, count.getSnapshot(), cents, patches.length];
