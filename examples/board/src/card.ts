export const COLUMNS = ['To do', 'Doing', 'Done'] as const;
export type Column = (typeof COLUMNS)[number];

export interface Card {
  readonly id: string;
  readonly title: string;
  readonly column: Column;
}

export const MAX_TITLE = 200;

/** How many cards the server allows in each column. */
export const LIMITS: Record<Column, number> = { 'To do': 200, Doing: 3, Done: 200 };
