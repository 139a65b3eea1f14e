import { Channel } from '@coll/ring-queue';

const channel = new Channel({ limit: 5 });
const WAITS = {
  timeout: () => channel.receive({ timeout: 50 }).catch((error) => error.name),
  linger: () => (channel.trySend(1), channel.receiveMany({ max: 2, linger: 50 })),
  served: () => [channel.receive({ timeout: 600_000 }), channel.send(1)][0],
};
console.log(JSON.stringify(await WAITS[process.argv[2]]()));
