import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/**
 * The most bytes that an export may take when esbuild bundles it alone, minified and gzipped.
 * A ceiling only falls: make room for new code in its class, or give it an export of its own.
 */
const BYTES: Record<string, Record<string, number>> = {
  core: {
    GrowthBuffer: 1144,
    doubling: 163,
    equalityTester: 363,
    growByFactor: 363,
    growByStep: 447,
  },
  list: {
    List: 8000,
    ChunkedList: 8642,
    SortedList: 9600,
    Collection: 13_050,
    Int8List: 9040,
    Uint8List: 9041,
    Int16List: 9040,
    Uint16List: 9043,
    Int32List: 10_300,
    Uint32List: 10_300,
    Float32List: 10_300,
    Float64List: 10_300,
    BigInt64List: 10_259,
    BigUint64List: 10_300,
    ReadonlyGrid: 1419,
    listOver: 7206,
    fixedSizeView: 5500,
    readonlyView: 5350,
    select: 1500,
    batchAll: 1850,
    storeOf: 900,
  },
  keyed: {
    KeyedCollection: 20_600,
    'KeyedCollection, Query, Totals, select': 29_800,
    'KeyedCollection, Replica, UndoStack': 26_600,
    Replica: 9350,
    UndoStack: 2750,
    leftJoin: 15_100,
    selectItem: 3250,
    Query: 12_500,
    Totals: 6600,
    GroupIndex: 10_754,
    SortedIndex: 11_445,
    UniqueIndex: 5400,
    SortedMap: 7050,
    readonlyKeyedView: 5500,
    DuplicateKeyError: 540,
    MissingKeyError: 473,
  },
  'ring-queue': {
    Deque: 7350,
    BoundedQueue: 7305,
    PriorityQueue: 5300,
    PriorityMap: 5600,
    Channel: 7500,
    Broadcast: 2500,
    receiveAny: 1800,
    SharedRing: 3956,
    ChannelClosedError: 353,
    QueueFullError: 401,
  },
  pool: {
    AsyncPool: 4750,
    PoolBusyError: 250,
    ObjectPool: 2881,
    BufferPool: 2322,
    RingPool: 1965,
    SharedRingPool: 3606,
    SharedSlotPool: 2469,
  },
  cache: { MemoryCache: 10_600 },
};

export interface Ceiling {
  /** An export, or several with commas between. */
  name: string;
  from: string;
  atMost: number;
}

export interface SizeRow extends Ceiling {
  bytes: number;
}

export const CEILINGS: Ceiling[] = Object.entries(BYTES).flatMap(([folder, ceilings]) =>
  Object.entries(ceilings).map(([name, atMost]) => ({ name, from: `@coll/${folder}`, atMost })),
);

/** The bytes of a module with this source, bundled, minified and gzipped. */
export async function bundledSize(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].text).length;
}

export async function measureSize(ceiling: Ceiling): Promise<SizeRow> {
  const bytes = await bundledSize(`export { ${ceiling.name} } from '${ceiling.from}';`);
  return { ...ceiling, bytes };
}
