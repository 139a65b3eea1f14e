/**
 * The most times that `work` deletes one object or string from a Map or a Set. The engine keeps each
 * deleted entry in its bucket, so that is the length of the chain that a look-up may have to walk.
 */
export async function longestChain(work) {
  const counts = new Map();
  const originals = [Map, Set].map(({ prototype }) => [prototype, prototype.delete]);
  for (const [prototype, remove] of originals) {
    prototype.delete = function (key) {
      const wasThere = remove.call(this, key);
      if (wasThere && typeof key !== 'number') counts.set(key, (counts.get(key) ?? 0) + 1);
      return wasThere;
    };
  }
  try {
    await work();
  } finally {
    for (const [prototype, remove] of originals) prototype.delete = remove;
  }
  return Math.max(0, ...counts.values());
}
