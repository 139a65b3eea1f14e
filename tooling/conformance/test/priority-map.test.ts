import { PriorityMap } from '@coll/ring-queue';
import { conformAsMap } from '../suite/maps/index.js';

conformAsMap({
  name: 'PriorityMap',
  make: (entries) => new PriorityMap(entries),
  keys: 'any',
  values: 'numbers',
  order: 'value',
  loops: 'fail-fast',
  takesEntries: true,
  edits: { shift: [] },
});
