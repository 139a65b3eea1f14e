import { describe } from 'vitest';
import { againstMap } from './against-map.js';
import { amongTools } from './among-tools.js';
import { asABuiltIn } from './as-a-built-in.js';
import { loops } from './loops.js';
import { members } from './members.js';
import { behindVue } from './vue.js';

/**
 * Runs a class that stands in for a Map through every contract that its features bring:
 *
 * - `name`: that of the class.
 * - `make(entries)`: an instance that holds these entries, and has room for many more.
 * - `keys`: `'any'`, or `'sortable'` if they must be of one kind that has an order.
 * - `values`: `'any'` or `'numbers'`.
 * - `order`: loops go by `'key'`, by `'value'` with equals as they got it, or in `'none'`.
 * - `loops`: under an edit they are `'live'`, or `'fail-fast'`.
 * - `takesEntries`: whether the constructor takes entries, and there is a `clone`.
 * - `edits`: each edit that a Map lacks, with arguments.
 */
export function conformAsMap(subject) {
  describe(`${subject.name} as a Map`, () => {
    for (const part of [members, againstMap, loops, asABuiltIn, amongTools, behindVue]) {
      part(subject);
    }
  });
}
