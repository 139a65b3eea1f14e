import { MemoryCache } from '@coll/cache';

const make = () => new MemoryCache<string, number>({ limit: 2, ttl: (hours) => hours * 3_600_000 });
const warm = make();
warm.restore(make().set('nut', 1).set('bolt', 0).dump());

export const optionsOf = (...given: ConstructorParameters<typeof MemoryCache>) => given[0];
export const load = warm.load.bind(warm);

export const result: string[] = [...warm.keys()];
