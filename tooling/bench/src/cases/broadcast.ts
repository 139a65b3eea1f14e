import { EventEmitter, on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import * as queues from '@coll/ring-queue';
import { type Case, forEach } from '../case.js';

const ITEMS = 200;

interface Topic {
  publish(item: number): unknown;
  close(): unknown;
  /** Reads to the end, and gives the sum. */
  read(): Promise<number>;
}

const TOPICS: Record<string, () => Topic> = {
  coll() {
    const topic = new queues.Broadcast<number>({ limit: ITEMS });
    return {
      publish: (item) => topic.publish(item),
      close: () => topic.close(),
      async read() {
        let total = 0;
        for await (const { value } of topic.read()) total += value;
        return total;
      },
    };
  },
  'events.on'() {
    const topic = new EventEmitter().setMaxListeners(0);
    return {
      publish: (item) => topic.emit('item', item),
      close: () => topic.emit('close'),
      async read() {
        let total = 0;
        for await (const event of on(topic, 'item', { close: ['close'] })) total += event[0];
        return total;
      },
    };
  },
};

export const BROADCAST_CASES = ['at once', 'one by one'].map((pace): Case => ({
  id: `broadcast-${pace.replaceAll(' ', '-')}`,
  title: `Broadcast: ${ITEMS} items ${pace} to 1,000 readers`,
  size: 1000,
  rows: [{ rivals: ['events.on'], target: 3 }],
  contestants: forEach(TOPICS, (make) => (size) => async () => {
    const { publish, close, read } = make();
    const readers = Array.from({ length: size }, read);
    for (let item = 0; item < ITEMS; item++) {
      publish(item);
      if (pace === 'one by one') await setImmediate();
    }
    close();
    return (await Promise.all(readers)).reduce((sum, each) => sum + each);
  }),
}));
