import type { KeyedCollection } from '@coll/keyed';
import type { Collection } from '@coll/list';
import { Denque } from '../peers.js';
import type { Family, Subject } from './classes.js';
import type { Item } from './items.js';

/** What a user would write without coll. */
export const RIVALS = {
  Array: (items: Item[]): Item[] => items.slice(),
  Map: (items: Item[]): Map<string, Item> => new Map(items.map((item) => [item.key, item])),
  denque: (items: Item[]): Denque<Item> => new Denque(items),
};

export type Rival = keyof typeof RIVALS;

/** Between them, these two have every method that is timed. */
export type Ours = Collection<Item>;
export type OursKeyed = KeyedCollection<string, Item>;

export interface Input<C> {
  items: Item[];
  shuffled: Item[];
  /** Other objects with the keys of `shuffled`. */
  copies: Item[];
  /** A second collection of the same items. */
  twin: C;
  make(items?: Item[]): C;
  /** A caller leaves here what it built, which keeps it from being optimised away. */
  kept: unknown;
}

/**
 * The timed code. It is compiled from its source text for each row, so it may use nothing from
 * outside itself but `numberOf`. It returns a checksum, the same at every call and on both sides.
 */
export type Caller<C> = (collection: C, input: Input<C>) => number;

declare global {
  /** Exists only inside a caller. */
  function numberOf(item: Item | undefined): number;
}

export interface Operation<C = never, R = never> {
  name: string;
  /** The methods that a class must have, where the name is not the one method. */
  needs?: string[];
  /** Narrows the classes further. */
  on?(subject: Subject): boolean;
  rival: Rival;
  /** A class that has no target here has the floor. */
  targets?: Partial<Record<Family | 'all', number>>;
  ours: Caller<C>;
  /** Absent where the rival's code is the same as ours. */
  theirs?: Caller<R>;
  /** For a caller that uses its collection up: what to make a new one from, untimed, each time. */
  startsFrom?: 'items' | 'shuffled' | 'nothing';
  /** Gives integers to a class that is otherwise given objects. */
  numbers?: boolean;
  /** Keeps both callers from the optimising compilers. */
  cold?: boolean;
}

const against =
  <C, R extends Rival>(rival: R, fits: (subject: Subject) => boolean = () => true) =>
  (operation: Omit<Operation<C, ReturnType<(typeof RIVALS)[R]>>, 'rival'>): Operation =>
    ({
      ...operation,
      rival,
      on: (subject: Subject) => fits(subject) && (operation.on?.(subject) ?? true),
    }) as unknown as Operation;

export const againstArray = against<Ours, 'Array'>('Array');
export const againstMap = against<OursKeyed, 'Map'>('Map', ({ family }) => family === 'keyed');
export const againstDenque = against<Ours, 'denque'>('denque', ({ family }) => family === 'queue');

export const except =
  (...families: Family[]) =>
  ({ family }: Subject): boolean =>
    !families.includes(family);
