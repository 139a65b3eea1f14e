import { Broadcast, type receiveAny } from '@coll/ring-queue';

const news = new Broadcast<string>({ limit: 2 });
const reader: AsyncIterable<{ id: number; value: string; missed: number }> = news.read();

export const next = news.read().next();
export const optionsOf = (...given: Parameters<typeof receiveAny>) => given[1];

export const result = [news.publish('first'), Symbol.asyncIterator in reader];
