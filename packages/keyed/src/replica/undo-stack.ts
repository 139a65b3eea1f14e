import {
  checkBound,
  checkFunction,
  checkOptions,
  describe,
  type Observed,
  Opaque,
} from '@coll/core/kit';
import { type TheirFields, undoEdit } from './apply.js';
import type { Member } from './member.js';
import type { Edit } from './patch.js';
import type { Recorder } from './recorder.js';
import type { LocalPatch, Replica } from './replica.js';

type Part = Pick<LocalPatch, 'effect'>;

/** What one `undo` takes back. */
interface Step {
  /** Oldest first. */
  readonly parts: Part[];
  /** Edits of later steps whose rows someone else has added or removed. Those rows are not ours any more. */
  theirs: readonly Edit[];
}

/**
 * Undo and redo for the user's own patches. It leaves everyone else's work alone: a field is taken
 * back only if it still holds what the step wrote.
 *
 * @example
 * ```ts
 * import { KeyedCollection, Replica, UndoStack } from '@coll/keyed';
 *
 * const cards = new KeyedCollection((card: string) => card, ['plan', 'build']);
 * const history = new UndoStack(new Replica({ cards }));
 * cards.delete('plan');
 * history.undo(); // => true
 * cards.toArray(); // => ['plan', 'build']
 * ```
 */
export class UndoStack extends Opaque {
  private readonly _replica: Replica;
  private readonly _limit: number;
  private readonly _undos: Step[] = [];
  private readonly _redos: Step[] = [];
  /** A token for each call of `beginStep` that has not ended. */
  private readonly _begun = new Set<object>();
  /** The step that those add to, once it has a patch. */
  private _open: Step | undefined = undefined;
  /** A step that ended inside a batch still gets that batch's patch, which is known by its first edit. */
  private readonly _ended = new WeakMap<Edit, Step>();
  /** While an undo or a redo is being made: the list that its patch goes on. */
  private _target: Step[] | undefined = undefined;
  /** How many calls of `ignore` are under way. */
  private _ignoring = 0;
  /** The edits of the open patch that were made inside `ignore`, if any. They may yet be undone. */
  private _ignored: WeakSet<Edit> | undefined = undefined;
  private readonly _hear = (local: LocalPatch): void => this._add(local);

  /** @param options.limit How many steps it keeps. Default: 100. */
  constructor(replica: Replica, options?: { limit?: number | undefined }) {
    super();
    if (!replica?.['_recorder']) {
      throw new TypeError(`Cannot make an UndoStack of ${describe(replica)}: expected a Replica`);
    }
    checkOptions(options, { limit: 'number' });
    checkBound('limit', (this._limit = options?.limit ?? 100), 0);
    replica['_checkInUse']();
    replica['_histories'].add(this._hear);
    this._replica = replica;
  }

  /** Whether there is a step. It may turn out to have nothing left to take back. */
  get canUndo(): boolean {
    return this._undos.length > 0;
  }

  get canRedo(): boolean {
    return this._redos.length > 0;
  }

  /** Takes back the last step that has anything left to take back, and tells whether there was one. */
  undo(): boolean {
    return this._travel('undo', this._undos, this._redos);
  }

  /** Takes back what the last `undo` did, and tells whether there was any. */
  redo(): boolean {
    return this._travel('redo', this._redos, this._undos);
  }

  /** Makes all edits one step until the returned function is called, or `undo` or `redo` is. */
  beginStep(): () => void {
    const token = {};
    this._begun.add(token);
    return () => {
      if (!this._begun.delete(token) || this._begun.size > 0) return;
      const [first] = this._replica['_recorder'].edits;
      if (first && this._open) this._ended.set(first, this._open);
      this._open = undefined;
    };
  }

  /** Runs `work`, whose edits are no step and leave the redo list alone. It cannot wait for a promise. */
  ignore<R>(work: () => R): R {
    checkFunction('the work to ignore', work);
    const recorder = this._replica['_recorder'];
    const start = recorder.edits.length;
    this._ignoring++;
    try {
      return work();
    } finally {
      this._ignoring--;
      for (const edit of recorder.edits.slice(start)) (this._ignored ??= new WeakSet()).add(edit);
    }
  }

  /** Forgets every step. */
  clear(): void {
    this._undos.length = this._redos.length = 0;
    this._open = undefined;
    this._replica['_recorder'].serveStores();
  }

  /** Forgets every step, and records no more. It may be repeated. */
  dispose(): void {
    this._replica['_histories'].delete(this._hear);
    this.clear();
  }

  /** What `select` follows. All that can be read of it is in its two flags. */
  protected _observe(): Observed {
    const revision = (): number => +this.canUndo + 2 * +this.canRedo;
    return { ...this._replica['_observeAll'](), revision, state: undefined };
  }

  private _add(local: LocalPatch): void {
    const { _target: target, _ignored: ignored } = this;
    this._target = this._ignored = undefined;
    if (target) return void this._push(target, local);
    const part = ignored ? withoutIgnored(this._replica['_recorder'], local, ignored) : local;
    if (!part || this._ignoring > 0) return;
    if (this.canRedo) this._redos.length = 0;
    const open = this._ended.get(local.patch[0]) ?? this._open;
    if (open) return void open.parts.push(part);
    const step = this._push(this._undos, part);
    if (this._begun.size > 0) this._open = step;
  }

  private _push(steps: Step[], part: Part): Step {
    const step = { parts: [part], theirs: [] };
    if (steps.push(step) > this._limit) steps.shift();
    return step;
  }

  private _travel(action: string, from: Step[], to: Step[]): boolean {
    const replica = this._replica;
    const recorder = replica['_recorder'];
    replica['_checkIdle'](action);
    return replica['_applying'](() => {
      const theirs = new RowSet(recorder);
      let left = from.length;
      // A hook may call `clear`.
      while (from[left - 1] && recorder.edits.length === 0) {
        const step = from[--left];
        for (const edit of step.theirs) theirs.add(edit);
        const met = new RowSet(recorder);
        for (const edit of step.parts.flatMap(({ effect }) => effect ?? []).reverse()) {
          if (theirs.has(edit)) continue;
          if (!undoEdit(recorder.memberOf(edit), edit, met.add(edit))) theirs.add(edit);
        }
      }
      // Nothing can fail from here on.
      from.splice(left);
      const next = from.at(-1);
      if (next) next.theirs = next.theirs.concat(theirs.edits);
      this._begun.clear();
      this._open = undefined;
      this._target = recorder.edits.length > 0 ? to : undefined;
      return this._target !== undefined;
    });
  }
}

/** The rows that some edits are about. */
class RowSet {
  /** One for each row. */
  readonly edits: Edit[] = [];
  private readonly ids = new Map<Member, Map<unknown, TheirFields>>();

  constructor(private readonly recorder: Recorder) {}

  has(edit: Edit): boolean {
    const member = this.recorder.memberOf(edit);
    return this.ids.get(member)?.has(member.idOf(edit.key)) ?? false;
  }

  /** Returns the fields that are noted for the row, which at first are none. */
  add(edit: Edit): TheirFields {
    const member = this.recorder.memberOf(edit);
    const id = member.idOf(edit.key);
    const rows = this.ids.get(member) ?? new Map();
    if (!rows.has(id)) {
      this.ids.set(member, rows.set(id, new Set()));
      this.edits.push(edit);
    }
    return rows.get(id);
  }
}

/** The rest of a patch in which `ignore` had a part, if there is any. */
function withoutIgnored(
  recorder: Recorder,
  local: LocalPatch,
  ignored: WeakSet<Edit>,
): Part | undefined {
  const rest = local.patch.filter((edit) => !ignored.has(edit));
  if (rest.length === local.patch.length) return local;
  if (rest.length === 0) return undefined;
  return {
    get effect() {
      const { patch, effect } = local;
      if (effect === patch) return rest;
      if (!effect?.length) return undefined;
      // What it did later is told apart by row. If a row has edits of both kinds, the recorded ones stand.
      const rows = new RowSet(recorder);
      for (const edit of patch) if (ignored.has(edit)) rows.add(edit);
      // The others keep their turn, since each move and insert counts on those before it.
      const later = effect.filter((edit) => !rows.has(edit)).reverse();
      const merged = rest.flatMap((edit) => (rows.has(edit) ? edit : (later.pop() ?? [])));
      return merged.concat(later.reverse());
    },
  };
}
