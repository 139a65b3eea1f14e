import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';

/** The packages in the first of the two projects make shared buffers, and those in the second open them. */
export function shareBuffers(projects) {
  const load = (name) =>
    projects().map((project) => createRequire(join(project, 'package.json'))(name));
  const fields = { id: Uint16Array, price: Float64Array };

  it('carries numbers round a SharedRing, and then its closing', () => {
    const [maker, opener] = load('@coll/ring-queue').map(({ SharedRing }) => SharedRing);
    const buffer = maker.create(Float64Array, { limit: 3 });
    const [writer, reader] = [
      maker.writer(buffer, Float64Array),
      opener.reader(buffer, Float64Array),
    ];
    const target = new Float64Array(2);
    for (let n = 0.5; n < 10; n++) {
      expect([writer.write([n, -n]), reader.read(target), ...target]).toEqual([2, 2, n, -n]);
    }
    expect(() => opener.writer(buffer, Float64Array)).toThrow(/writer/);
    writer.close();
    expect(reader.closed).toBe(true);
  });

  it('carries records round a SharedRingPool', () => {
    const [maker, opener] = load('@coll/pool').map(({ SharedRingPool }) => SharedRingPool);
    const buffer = maker.create(fields, { limit: 3 });
    const [writer, reader] = [opener.writer(buffer, fields), maker.reader(buffer, fields)];
    for (let id = 1; id < 10; id++) {
      const slot = writer.obtain();
      writer.columns.id[slot] = id;
      writer.columns.price[slot] = id / 4;
      writer.commit();
      const found = reader.peek();
      expect([reader.columns.id[found], reader.columns.price[found]]).toEqual([id, id / 4]);
      reader.release();
    }
  });

  it('lends each slot of a SharedSlotPool once', () => {
    const [maker, opener] = load('@coll/pool').map(({ SharedSlotPool }) => SharedSlotPool);
    const buffer = maker.create(fields, { limit: 2 });
    const [one, other] = [maker.attach(buffer, fields), opener.attach(buffer, fields)];
    const slots = [one.acquire(), other.acquire()];
    expect([...slots.toSorted(), one.acquire(), other.acquire()]).toEqual([
      0,
      1,
      undefined,
      undefined,
    ]);
    one.columns.price[slots[0]] = 2.5;
    expect(other.columns.price[slots[0]]).toBe(2.5);
    other.release(slots[0]);
    expect(one.acquire()).toBe(slots[0]);
  });
}
