import { Window } from 'happy-dom';
import { vi } from 'vitest';

const GLOBALS = [
  'window',
  'document',
  'navigator',
  'localStorage',
  'Comment',
  'Element',
  'HTMLElement',
  'HTMLMediaElement',
  'Node',
  'SVGElement',
  'Text',
] as const;

/** Gives examples a page to draw in. Timers, `fetch` and abort signals stay those of Node. */
export function openPage(): void {
  const window = new Window();
  for (const name of GLOBALS) vi.stubGlobal(name, window[name]);
}
