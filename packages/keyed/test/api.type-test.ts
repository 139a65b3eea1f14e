import { KeyedCollection, readonlyKeyedView } from '@coll/keyed';

const users = new KeyedCollection((user: { id: number }) => user.id);

users.get(1) satisfies { id: number } | undefined;
users.subscribe((change) => change.type === 'rekey' && (change.previous satisfies number));

// @ts-expect-error: the key is of another type
users.get('1');
// @ts-expect-error: a view cannot delete
readonlyKeyedView(users).delete(1);
// @ts-expect-error: nor change a key
readonlyKeyedView(users).changeKey(1, 2);
// @ts-expect-error: an event's items are read-only
users.subscribe((change) => change.type === 'insert' && change.items.pop());
