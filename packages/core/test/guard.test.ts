import { Guarded } from '@coll/core/kit';
import { reactive, readonly, watch } from '@vue/reactivity';
import { expect, it, onTestFinished, vi } from 'vitest';

/** A new class each time, since it is the class that gets guarded. */
function counterClass() {
  return class extends Guarded {
    count = 0;
    add(...steps) {
      return (this.count += steps.length);
    }
    take() {}
    async send() {}
    batch() {}
    _refusals() {
      return { add: this.count, take: 'throws', send: 'rejects', batch: new RangeError('No') };
    }
  };
}

it('leaves a class as it is until Vue meets one of its instances', () => {
  const Counter = counterClass();
  const before = Object.getOwnPropertyDescriptors(Counter.prototype);
  new Counter().add(1);
  expect(Object.getOwnPropertyDescriptors(Counter.prototype)).toEqual(before);
});

it('answers each edit through readonly as its class has said', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const counter = new (counterClass())();
  const proxy = readonly(counter);
  const refusal = (name) =>
    new TypeError(`Cannot run ${name} through a read-only proxy: expected the collection`);
  expect([counter.add(1), reactive(counter).add(1), proxy.add(1)]).toEqual([1, 2, 2]);
  expect(() => proxy.take()).toThrow(refusal('take'));
  expect(() => proxy.batch()).toThrow(new RangeError('No'));
  await expect(proxy.send()).rejects.toThrow(refusal('send'));
  expect(warn).toHaveBeenCalledOnce();
});

it('keeps a guarded method a plain one, which can be replaced and spied on', () => {
  const Counter = counterClass();
  const [replaced, spied] = [new Counter(), new Counter()];
  reactive(replaced);
  const { add } = Counter.prototype;
  expect(Object.getOwnPropertyDescriptor(Counter.prototype, 'add')).toEqual({
    value: add,
    writable: true,
    enumerable: false,
    configurable: true,
  });
  expect([add.name, Counter.prototype.take.length]).toEqual(['add', 0]);
  for (const result of [5, 6]) replaced.add = () => result;
  const spy = vi.spyOn(spied, 'add');
  expect([replaced.add(), spied.add(1), spy.mock.calls]).toEqual([6, 1, [[1]]]);
  delete replaced.add;
  expect([replaced.add, new Counter().add]).toEqual([add, add]);
});

it('asks a class for its edits once, however many instances Vue meets', () => {
  const Counter = counterClass();
  const asked = vi.spyOn(Counter.prototype, '_refusals');
  for (const counter of [new Counter(), new Counter()]) reactive(counter);
  expect(asked).toHaveBeenCalledOnce();
});

it('shows its contents to a deep watch alone, and not once it is disposed of', () => {
  const Counter = counterClass();
  const _contents = vi.fn(() => []);
  const make = (isDisposed) =>
    Object.assign(new Counter(), { _contents, _isDisposed: () => isDisposed });
  const look = (counter) => watch(reactive(counter), () => {}, { deep: true });
  look(new Counter());
  look(make(true));
  const raw = make(false);
  for (const name in raw) void raw[name];
  expect(_contents).not.toHaveBeenCalled();
  look(raw);
  expect(_contents).toHaveBeenCalledOnce();
});
