// Both tests fail on purpose. What matters is how the runner reports that.
import { List } from '@coll/list';
import { expect, it } from 'vitest-3';

it('toBe', () => expect(new List([41, 42])).toBe(5));
it('toEqual', () => expect(new List([41])).toEqual(new List([43])));
