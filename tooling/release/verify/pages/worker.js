import { SharedRing } from '@coll/ring-queue';

globalThis.onmessage = ({ data: { buffer, count } }) => {
  const writer = SharedRing.writer(buffer, Float64Array);
  const values = Float64Array.from({ length: count }, (_, i) => i);
  let sent = 0;
  while (sent < count && writer.waitSync() === 'ready') sent += writer.write(values, sent);
  writer.close();
};
