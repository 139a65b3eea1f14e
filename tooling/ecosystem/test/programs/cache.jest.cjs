/* global afterEach, expect, jest, test */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest runs CommonJS by default
const { MemoryCache } = require('@coll/cache');

const cacheOf = (value) => new MemoryCache({ limit: 5, ttl: 60_000 }).set('key', value);

afterEach(() => jest.useRealTimers());

test('fake timers move the default clock', () => {
  const cache = new MemoryCache({ limit: 5, ttl: 60_000 });
  jest.useFakeTimers();
  cache.set('key', 1);
  jest.advanceTimersByTime(59_999);
  expect(cache.has('key')).toBe(true);
  jest.advanceTimersByTime(1);
  expect(cache.has('key')).toBe(false);
});

test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s shows how two differ', (matcher) => {
  const compare = () => expect(cacheOf('ours'))[matcher](cacheOf('theirs'));
  expect(compare).toThrow(/theirs[^]*ours/);
});

test('arrayContaining tells two apart', () => {
  expect([cacheOf(1)]).not.toEqual(expect.arrayContaining([cacheOf(2)]));
});
