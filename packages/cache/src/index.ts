export type { TimeLimit, WaitArgument, WaitOptions } from '@coll/core/kit';
export type { CacheDump } from './dump.js';
export { MemoryCache } from './memory-cache.js';
export type { DropReason, MemoryCacheOptions } from './options.js';
