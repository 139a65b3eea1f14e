import { SortedMap } from '@coll/keyed';
import { conformAsMap } from '../suite/maps/index.js';

conformAsMap({
  name: 'SortedMap',
  make: (entries) => new SortedMap(entries),
  keys: 'sortable',
  values: 'any',
  order: 'key',
  loops: 'live',
  takesEntries: true,
});
