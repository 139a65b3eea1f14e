import { shuffled } from '../case.js';
import type { Side } from '../harness/turns.js';
import { mix } from '../mix.js';
import { BYSTANDERS, SUBJECTS } from './classes.js';
import {
  ageEveryObject,
  compile,
  isOptimised,
  neverOptimise,
  optimiseAtNextCall,
} from './engine.js';
import { INTEGERS, type Item, type ItemKind, itemsOf, OBJECTS, packed, SIZE } from './items.js';
import { type Caller, type Input, RIVALS } from './operation.js';
import { type Row, rowsOf } from './rows.js';

/** The time between two looks at the clock, since one look costs a tenth of the shortest call. */
const BATCH_MILLISECONDS = 0.2;
/** The engine gathers no type feedback in a function's first calls. */
const CALLS_FOR_FEEDBACK = 12;
const MAX_COMPILES = 8;
/** Few enough for an `Int8List` to tell apart. */
const SMALL_SIZE = 120;

type Items = Pick<Input<unknown>, 'items' | 'shuffled' | 'copies'>;

const made: (Items & { kind: ItemKind })[] = [];

/** Every row gets the same objects, so that where they lie in memory favours none. */
function itemsFor(kind: ItemKind, size: number): Items {
  const known = made.find((each) => each.kind === kind && each.items.length === size);
  if (known) return known;
  const items = itemsOf(kind, size);
  made.push({ kind, items, shuffled: shuffled(items), copies: shuffled(itemsOf(kind, size)) });
  return made[made.length - 1];
}

/** Our half of a row, or the rival's: a caller of its own, and a collection for it. */
class RowSide implements Side {
  private readonly expected: number;
  private readonly name: string;
  private readonly caller: Caller<unknown>;
  private readonly input: Input<unknown>;
  private readonly cold: boolean;
  /** What each call's new collection is made from, where the caller uses one up. */
  private readonly renewal: Item[] | undefined;
  private collection: unknown;
  private batch = 1;

  constructor({ id, subject, operation }: Row, whose: 'ours' | 'theirs', size: number) {
    const { numbers, startsFrom, cold = false } = operation;
    const kind = numbers && subject.kind === OBJECTS ? INTEGERS : subject.kind;
    const make = whose === 'ours' ? subject.make : RIVALS[operation.rival];
    const shared = itemsFor(kind, size);
    const [items, shuffled, copies] = [shared.items, shared.shuffled, shared.copies].map(packed);
    this.name = id;
    this.caller = compile(operation[whose] ?? operation.ours, kind);
    this.input = { items, shuffled, copies, twin: make(items), make, kept: undefined };
    this.cold = cold;
    this.renewal = startsFrom && { items, shuffled, nothing: [] }[startsFrom];
    this.collection = make(this.renewal ?? items);
    if (cold) neverOptimise(this.caller);
    this.expected = this.caller(this.collection, this.input);
  }

  /** Both sides have been made by now. */
  checksum(): number {
    ageEveryObject();
    return this.expected;
  }

  /** Whether the caller is in the compiler that its row asks for. */
  isWarm(): boolean {
    return isOptimised(this.caller) !== this.cold;
  }

  time(milliseconds: number): number {
    const end = performance.now() + milliseconds;
    let [elapsed, calls] = [0, 0];
    do {
      elapsed += this.timeBatch();
      calls += this.batch;
    } while (performance.now() < end);
    return elapsed / calls;
  }

  gatherFeedback(): void {
    for (let i = 0; i < CALLS_FOR_FEEDBACK; i++) this.timeBatch();
  }

  warmUp(milliseconds: number): void {
    this.gatherFeedback();
    let callTime = this.time(milliseconds / 2);
    for (let compiles = 0; compiles === 0 || !this.isWarm(); compiles++) {
      if (compiles === MAX_COMPILES)
        throw new Error(`Cannot time ${this.name}: expected its caller to stay optimised`);
      if (!this.isWarm()) optimiseAtNextCall(this.caller);
      this.timeBatch();
      callTime = this.time(milliseconds / 2);
    }
    if (!this.renewal) this.batch = Math.ceil(BATCH_MILLISECONDS / callTime);
  }

  private timeBatch(): number {
    if (this.renewal) this.collection = this.input.make(this.renewal);
    const { caller, collection, input, expected, batch } = this;
    const start = performance.now();
    for (let i = 0; i < batch; i++) {
      if (caller(collection, input) !== expected)
        throw new Error(`Cannot time ${this.name}: expected the same checksum from every call`);
    }
    return performance.now() - start;
  }
}

let rows: Row[] = [];

/** Whichever rows are chosen, so that a row timed alone meets the same engine as in the table. */
export async function useEveryClass(): Promise<void> {
  await mix('coll');
  await mix('denque');
  rows = rowsOf(SUBJECTS);
  for (const row of [...rowsOf(BYSTANDERS), ...rows])
    new RowSide(row, 'ours', SMALL_SIZE).gatherFeedback();
  for (const row of rows) new RowSide(row, 'ours', SIZE);
}

export function openRow(id: string, whose: 'ours' | 'theirs'): Side {
  const row = rows.find((each) => each.id === id);
  if (!row) throw new Error('expected a build that has this class and method');
  return new RowSide(row, whose, SIZE);
}
