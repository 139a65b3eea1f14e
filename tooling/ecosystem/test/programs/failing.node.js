// It fails on purpose. What matters is how the runner reports that.
import assert from 'node:assert';
import { it } from 'node:test';
import { List } from '@coll/list';

it('deepStrictEqual', () => assert.deepStrictEqual({ list: new List([41]) }, { list: 5 }));
it('ifError', () => assert.ifError(new List([41, 42])));
