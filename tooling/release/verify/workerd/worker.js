// A Worker whose requests share a cache and a pool. The query string says what each one does.
import { MemoryCache } from '@coll/cache';
import { AsyncPool } from '@coll/pool';

const errors = [];
const onError = (error) => errors.push(error.name);
const cache = new MemoryCache({ limit: 100, refreshAfter: 0, loadTimeout: 1500, onError });
const pool = new AsyncPool({
  limit: 1,
  create: async ({ signal }) => ({ name: await ask('connect', signal) }),
  createTimeout: 1500,
  onError,
});

async function ask(key, signal) {
  const response = await fetch(`http://backend/${key}`, { signal });
  return response.text();
}

const ROUTES = {
  load(query, context) {
    const loader = (key, { signal }) => {
      const value = ask(key, signal);
      if (query.has('waitUntil')) context.waitUntil(value);
      return value;
    };
    return cache.load(query.get('key'), loader, {
      timeout: Number(query.get('timeout') ?? Infinity),
    });
  },
  peek: (query) => cache.peek(query.get('key')),
  deleteWhere: (query) => cache.deleteWhere((value) => value === query.get('value')),
  misses: () => cache.misses,
  errors: () => errors.splice(0),
  borrow: () => pool.use(({ name }) => ask(name), { timeout: 10_000 }),
  waiting: () => pool.waiting,
};

export default {
  async fetch(request, _, context) {
    const { pathname, searchParams } = new URL(request.url);
    try {
      return new Response(String(await ROUTES[pathname.slice(1)](searchParams, context)));
    } catch (error) {
      return new Response(error.name);
    }
  },
};
