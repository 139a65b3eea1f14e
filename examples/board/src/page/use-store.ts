import { useSyncExternalStore } from 'react';

export const useStore = <T>(store: {
  subscribe(run: () => void): () => void;
  getSnapshot(): T;
}): T => useSyncExternalStore(store.subscribe, store.getSnapshot);
