import { useSyncExternalStore } from 'react';

/** The value of a `select`. The component renders again only when that value changes. */
export function useStore<T>(store: {
  subscribe(run: () => void): () => void;
  getSnapshot(): T;
}): T {
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}
