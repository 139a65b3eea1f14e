import { KeyedCollection } from '@coll/keyed';

const parts = new KeyedCollection((part: { id: string }) => part.id, [{ id: 'nut' }]);
parts.insert(0, { id: 'bolt' });
// @ts-expect-error The keys are strings.
parts.has(1);

export const result: string[] = [...parts.keys()];
