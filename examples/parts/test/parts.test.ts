import { DuplicateKeyError } from '@coll/keyed';
import { expect, it, vi } from 'vitest';
import { Part, Parts } from '../src/parts.js';

function stock() {
  const parts = new Parts();
  const [widget, sprocket, gear] = [
    new Part(110072674, 'Widget'),
    new Part(110072675, 'Sprocket'),
    new Part(110072684, 'Gear'),
  ];
  parts.push(widget, sprocket);
  parts.insert(1, gear);
  return { parts, widget, sprocket, gear };
}

it('follows a part through a change of key, and refuses a second owner and a taken key', () => {
  const { parts, gear } = stock();
  expect(() => parts.insert(1, gear)).toThrow('it already has an owner');
  gear.number = 100000072;
  expect(() => (gear.number = 110072674)).toThrow(DuplicateKeyError);
  expect(gear.number).toBe(100000072);
  expect([parts.get(100000072), parts.get(110072684)]).toEqual([gear, undefined]);
  expect(parts.map(({ name }) => name)).toEqual(['Widget', 'Gear', 'Sprocket']);
});

it('frees a part that is removed, replaced or cleared', () => {
  const { parts, widget, sprocket, gear } = stock();
  const owned = () => [widget, gear, sprocket].map(({ owner }) => owner === parts);
  parts.remove(widget);
  expect(owned()).toEqual([false, true, true]);
  parts.setAt(0, widget);
  expect(owned()).toEqual([true, false, true]);
  parts.clear();
  expect(owned()).toEqual([false, false, false]);
});

it('restores owners and numbers when a batch is undone', () => {
  const { parts, widget, sprocket, gear } = stock();
  const [bolt, nut] = [new Part(1, 'Bolt'), new Part(2, 'Nut')];
  const work = () => {
    gear.number = 7;
    parts.setAt(0, bolt);
    parts.splice(1, 1, nut);
    parts.replaceAll([widget, new Part(widget.number, 'Twin')]);
  };
  expect(() => parts.batch(work)).toThrow(DuplicateKeyError);
  const owned = [widget, gear, sprocket, bolt, nut].map(({ owner }) => owner === parts);
  expect([owned, gear.number]).toEqual([[true, true, true, false, false], 110072684]);
  expect(parts.get(gear.number)).toBe(gear);
});

it('runs as a program', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('../src/main.js');
  expect(log).toHaveBeenLastCalledWith('  110072674 Widget, 100000072 Gear, 110072675 Sprocket');
});
