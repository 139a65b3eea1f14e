import {
  checkLength,
  checkOptions,
  checkWait,
  describe,
  readItems,
  type WaitArgument,
} from '@coll/core/kit';
import type { Channel } from './channel.js';
import type { Place, Receiver } from './channel-calls.js';
import { closedError } from './channel-closed-error.js';
import type { Exchange } from './exchange.js';

/** A channel of `T`, also behind a proxy whose type has lost the private members. */
type ChannelOf<T> = Pick<Channel<T>, 'receive' | 'tryReceive'>;

/** An item, and the place of its channel in the list `C`. For a tuple, the one narrows the other. */
type Received<C extends readonly ChannelOf<unknown>[]> = {
  [I in keyof C]: {
    index: I extends `${infer N extends number}` ? N : number;
    value: C[I] extends infer Each ? (Each extends ChannelOf<infer T> ? T : never) : never;
  };
}[number];

/** What `receiveAny` may reach of a channel. */
interface Source {
  readonly _exchange: Exchange<unknown>;
  tryReceive(): { value: unknown } | undefined;
  _waitToReceive(receiver: Receiver, options: WaitArgument | undefined): Place;
}

type Options = WaitArgument & {
  /** Whether each channel that has an item is as likely to be chosen, so that none is starved. */
  fair?: boolean | undefined;
};

interface Taken {
  index: number;
  value: unknown;
}

/**
 * Takes exactly one item, from whichever channel has one first. If several do, it takes from the
 * first in the list, or with `fair` from one at random. An item that is a promise is not awaited. An
 * empty list is a `RangeError`. O(channels).
 *
 * It passes over a channel that is closed and empty. It rejects, having taken nothing, with the
 * signal's reason or a `TimeoutError`; with the reason of such a channel, if no other has an item; or
 * with a `ChannelClosedError` once all are closed and empty.
 *
 * @example
 * ```ts
 * import { Channel, receiveAny } from '@coll/ring-queue';
 *
 * const commands = new Channel<string>({ limit: 8 });
 * const readings = new Channel<number>({ limit: 8 });
 * await readings.send(21.5);
 * await receiveAny([commands, readings]); // => { index: 1, value: 21.5 }
 * ```
 */
export function receiveAny<const C extends readonly ChannelOf<unknown>[]>(
  channels: C,
  options?: Options,
): Promise<Received<C>>;
export function receiveAny(channels: Iterable<unknown>, options?: Options): Promise<Taken> {
  try {
    const sources = readSources(channels);
    if (options !== undefined) {
      checkOptions(options, { signal: 'any', timeout: 'number', fair: 'boolean' });
    }
    const wait = options && { signal: options.signal, timeout: options.timeout };
    checkWait(wait);
    const order = options?.fair ? randomOrder(sources.length) : undefined;
    for (let turn = 0; turn < sources.length; turn++) {
      const index = order ? order[turn] : turn;
      const taken = sources[index].tryReceive();
      if (taken) return Promise.resolve({ index, value: taken.value });
    }
    return waitOnAll(sources, wait);
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * Stands in every channel's line. The receiver that is settled first withdraws the others before it
 * returns, so no second channel can give an item, even in the same tick.
 */
function waitOnAll(sources: Source[], options: WaitArgument | undefined): Promise<Taken> {
  return new Promise((resolve, reject) => {
    const places: Place[] = [];
    let open = sources.length;
    const withdraw = (): void => {
      open = 0;
      places.forEach((place, index) => sources[index]._exchange.withdraw(place));
    };
    const fail = (reason: unknown): void => (withdraw(), reject(reason));
    const passOver = (): void => {
      if (--open === 0) reject(closedError('receive'));
    };
    try {
      // A closed channel answers at once, and its reason ends the wait before it has begun.
      for (let index = 0; index < sources.length && open > 0; index++) {
        const receiver: Receiver = {
          resolve: (value) => (withdraw(), resolve({ index, value })),
          reject: fail,
          batch: undefined,
          end: passOver,
        };
        places.push(sources[index]._waitToReceive(receiver, options));
      }
    } catch (error) {
      fail(error);
    }
  });
}

/** A whole shuffle, since a random start would favour the channel that follows empty ones. */
function randomOrder(length: number): number[] {
  const order: number[] = [];
  for (let index = 0; index < length; index++) {
    const place = Math.floor(Math.random() * (index + 1));
    order.push(order[place]);
    order[place] = index;
  }
  return order;
}

/** A copy of the list, which the caller may then change. Going by shape admits another copy's channels. */
function readSources(channels: Iterable<unknown>): Source[] {
  const sources = readItems(channels, checkLength) as Source[];
  if (sources.length === 0) {
    throw new RangeError('Cannot receive from an empty list: expected a channel or more');
  }
  for (const source of sources) {
    if (source?._exchange === undefined) {
      throw new TypeError(`Cannot receive from ${describe(source)}: expected a Channel`);
    }
  }
  return sources;
}
