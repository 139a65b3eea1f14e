import {
  callEach,
  type Change,
  checkFunction,
  checkOptions,
  observeAll,
  type Observed,
  Opaque,
  rawOf,
} from '@coll/core/kit';
import { applyEdit, takeBack } from './apply.js';
import type { Member } from './member.js';
import { checkPatch, type Collections, type Patch } from './patch.js';
import { Recorder } from './recorder.js';

type Origin = 'local' | 'remote';

interface Subscription {
  readonly listener: (patch: Patch, origin: Origin) => void;
  readonly stop: () => void;
}

/** A patch of the user's own, and what has become of it. */
export interface LocalPatch {
  readonly patch: Patch;
  /** What it did when it was last applied. Absent if it was refused then, or has been rejected. */
  effect: Patch | undefined;
}

/**
 * One copy of some keyed collections. It reports their edits as patches, which can be stored or sent,
 * and applies those of other copies. While they are in it, a batch on one is a batch on all.
 *
 * @example
 * ```ts
 * import { KeyedCollection, Replica } from '@coll/keyed';
 *
 * const idOf = (card: { id: string; title: string }) => card.id;
 * const [mine, theirs] = [new KeyedCollection(idOf), new KeyedCollection(idOf)];
 * const there = new Replica({ cards: theirs });
 * new Replica({ cards: mine }).subscribe((patch) => there.receive(patch));
 * mine.push({ id: 'a', title: 'Plan' });
 * theirs.get('a')?.title; // => 'Plan'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a bare `Replica` is any replica
export class Replica<C extends Collections<keyof C> = any> extends Opaque {
  private readonly _recorder: Recorder;
  private readonly _isOptimistic: boolean;
  /** Oldest first. The collections show the server's state, and then the effect of each of these. */
  private _pending: LocalPatch[] = [];
  /** The patches of `_pending`, once they have been asked for. */
  private _shown: readonly Patch[] | undefined = undefined;
  /** Goes up when `pending` changes. */
  private _revision = 0;
  private _isApplying = false;
  private _isDisposed = false;
  /** Whose the next patch to close is. */
  private _origin: Origin = 'local';
  private readonly _subscriptions = new Set<Subscription>();
  private _unsent: (() => void)[] = [];
  private _isSending = false;
  /** The undo stacks, which hear of a local patch as it closes. */
  private readonly _histories = new Set<(local: LocalPatch) => void>();

  /**
   * @param collections Each may be in one replica at a time, under one name.
   * @param options.optimistic Keeps each local patch pending until it is confirmed or rejected.
   */
  constructor(collections: C, options?: { optimistic?: boolean | undefined }) {
    super();
    checkOptions(options, { optimistic: 'boolean' });
    this._isOptimistic = options?.optimistic === true;
    this._recorder = new Recorder(collections, (edits) => this._close(edits));
  }

  /** The local patches that have been neither confirmed nor rejected, oldest first. */
  get pending(): readonly Patch<C>[] {
    return (this._shown ??= Object.freeze(this._pending.map(({ patch }) => patch))) as Patch<C>[];
  }

  /** Whether a patch is being applied or undone. A hook that stamps items must then stand aside. */
  get isApplying(): boolean {
    return this._isApplying;
  }

  /** Calls `listener` with each patch, in order. It runs with the stores, so it may make edits. */
  subscribe(listener: (patch: Patch<C>, origin: 'local' | 'remote') => void): () => void {
    checkFunction('a listener', listener);
    this._checkInUse();
    const unlisten = this._observeAll().listen((runs) => runs?.push(() => this._send()));
    const stop = (): void => void (this._subscriptions.delete(own) && unlisten());
    const own = { listener, stop } as Subscription;
    this._subscriptions.add(own);
    return stop;
  }

  /** `batchAll` over its collections. All that `work` does is one patch. */
  batch<R>(work: () => R): R {
    this._checkInUse();
    return this._recorder.batch(work);
  }

  /** Applies a patch as the user's own edit: all or nothing, and through the hooks. */
  apply(patch: Patch<C>): void {
    this._applying(this._changeBy(patch as Patch));
  }

  /** Makes someone else's change, by a patch or a function. Pending edits are made again on top of it. */
  receive(change: Patch<C> | (() => void)): void {
    this._checkIdle('receive a change');
    this._rebase(this._readChange(change));
  }

  /**
   * Makes a pending patch part of the server's state.
   * @param patch The very object that is in `pending`. Any other value is a `TypeError`.
   * @param actual What the server did in its place.
   */
  confirm(patch: Patch<C> | undefined, actual?: Patch<C> | (() => void)): void {
    const local = this._findPending('confirm', patch);
    if (actual !== undefined) return this._rebase(this._readChange(actual), local);
    if (local !== this._pending[0] || !local.effect) {
      return this._rebase(() => this._replay(local), local);
    }
    this._recorder.batch(() => {
      this._pending.shift();
      this._revise();
    });
  }

  /** Drops a pending patch, which must be the very object that is in `pending`. */
  reject(patch: Patch<C> | undefined): void {
    this._rebase(() => {}, this._findPending('reject', patch));
  }

  /** Frees the collections, and leaves their items as they are shown. It may be repeated. */
  dispose(): void {
    if (this._isDisposed) return;
    this._checkIdle('dispose of a Replica');
    this._isDisposed = true;
    this._recorder.detach();
    for (const { stop } of this._subscriptions) stop();
    this._pending = [];
    this._unsent = [];
    this._revise();
    this._recorder.serveStores();
  }

  /** What `select` follows: the collections, and `pending`. */
  protected _observe(): Observed {
    const all = this._observeAll();
    return observeAll([all, { ...all, revision: () => this._revision, state: undefined }]);
  }

  private _observeAll(): Observed {
    return observeAll(
      Array.from(this._recorder.members.values(), ({ source }) => source.observe()),
    );
  }

  private _checkInUse(): void {
    if (!this._isDisposed) return;
    throw new TypeError('Cannot use a Replica after dispose: expected one that is still in use');
  }

  private _checkIdle(action: string): void {
    this._checkInUse();
    this._recorder.checkIdle(action);
  }

  private _findPending(action: string, patch: unknown): LocalPatch {
    this._checkIdle(`${action} a patch`);
    const local = this._pending.find((each) => each.patch === rawOf(patch));
    if (local) return local;
    throw new TypeError(`Cannot ${action} this patch: expected the very object that is pending`);
  }

  private _readChange(change: Patch<C> | (() => void)): () => void {
    return typeof change === 'function'
      ? () => this.batch(change)
      : this._changeBy(change as Patch);
  }

  private _changeBy(patch: Patch): () => void {
    const recorder = this._recorder;
    checkPatch(patch, recorder.members);
    return () => patch.forEach((edit) => applyEdit(recorder.memberOf(edit), edit));
  }

  /** Applies a local patch again. Its rows get the very objects back that they had. */
  private _replay({ patch }: LocalPatch): void {
    for (const edit of patch) applyEdit(this._recorder.memberOf(edit), edit, Object.is);
  }

  private _applying<R>(work: () => R): R {
    this._checkInUse();
    return this._recorder.batch(() => {
      const wasApplying = this._isApplying;
      this._isApplying = true;
      try {
        return work();
      } finally {
        this._isApplying = wasApplying;
      }
    });
  }

  /** Takes the pending edits back, changes the server's state, and makes all but `answered` again. */
  private _rebase(change: () => void, answered?: LocalPatch): void {
    const recorder = this._recorder;
    const errors: unknown[] = [];
    this._applying(() => {
      this._takeBack(errors);
      const done = recorder.editsOf(change);
      // Nothing can fail from here on.
      if (answered) {
        answered.effect = done;
        this._pending = this._pending.filter((local) => local !== answered);
        this._revise();
      }
      for (const local of this._pending) {
        try {
          local.effect = recorder.editsOf(() => recorder.batch(() => this._replay(local)));
        } catch {
          local.effect = undefined;
        }
      }
      this._origin = 'remote';
    });
    if (errors.length > 0) throw errors[0];
  }

  /** @param errors Gets what `rolledBack` throws, which must not stop this. */
  private _takeBack(errors: unknown[]): void {
    const undone = new Map<Member, Change<unknown>[]>();
    for (const edit of this._pending.flatMap(({ effect }) => effect ?? []).reverse()) {
      const member = this._recorder.memberOf(edit);
      if (!undone.has(member)) undone.set(member, []);
      undone.get(member)?.push(takeBack(member, edit));
    }
    const states = this._recorder.collections.map((collection) => collection['_feed'].start());
    for (const state of states) state.lockedBy = 'its rollback';
    try {
      callEach(undone, ([{ collection }, changes]) => collection['rolledBack'](changes.reverse()));
    } catch (error) {
      errors.push(error);
    }
    for (const state of states) state.lockedBy = undefined;
  }

  private _revise(): void {
    this._shown = undefined;
    this._revision++;
  }

  private _close(patch: Patch): void {
    const origin = this._origin;
    this._origin = 'local';
    if (patch.length === 0) return;
    if (origin === 'local') {
      const local = { patch, effect: patch };
      if (this._isOptimistic) {
        this._pending.push(local);
        this._revise();
      }
      for (const hear of this._histories) hear(local);
    }
    for (const each of this._subscriptions) {
      this._unsent.push(() => this._subscriptions.has(each) && each.listener(patch, origin));
    }
  }

  /** What a listener's own edits add is sent in another round, so that every listener hears in order. */
  private _send(): void {
    if (this._isSending || this._unsent.length === 0 || !this._recorder.isIdle) return;
    this._isSending = true;
    try {
      callEach(this._unsent.splice(0), (tell) => tell());
    } finally {
      this._isSending = false;
      if (this._unsent.length > 0) this._recorder.serveStores();
    }
  }
}
