import { describe } from '../checks/describe.js';
import { checkIterable } from '../sequence/read-items.js';
import { isReadOnly } from '../tools/guard.js';
import { type BatchedSequence, readOnlyError, rollBack, synchronous } from './batched-sequence.js';
import { type FeedState, type Link, LISTENER, lockedError, send } from './change-feed.js';
import type { Errors, Rounds } from './rounds.js';

type Member = BatchedSequence<unknown, unknown>;
type State = FeedState<unknown>;

/**
 * As `batch`, over several collections: if `work` throws, every one is as it was. Otherwise all are
 * final before any listener hears, and no store shows one changed and not another.
 *
 * @example
 * ```ts
 * import { batchAll, Collection } from '@coll/list';
 *
 * const todo = new Collection(['write']);
 * const done = new Collection<string>();
 * batchAll([todo, done], () => done.push(todo.removeAt(0)));
 * [todo.length, done.length]; // => [0, 1]
 * ```
 */
export function batchAll<R>(
  collections: Iterable<{ batch<X>(work: () => X): X }>,
  work: () => R,
): R {
  const members = readMembers(collections);
  const run = synchronous(work);
  checkCovered(members);
  let result!: R;
  editAll([...members.keys()], () => {
    const savepoints: ReturnType<Member['_savepoint']>[] = [];
    for (const state of members.keys()) (state.batches ??= []).push(members);
    try {
      // What is wrapped was found after its wrapper, and is undone before it.
      for (const member of members.values()) savepoints.push(member['_savepoint']());
      result = run();
    } catch (error) {
      for (const state of members.keys()) state.lockedBy = 'its rollback';
      rollBack(savepoints.slice().reverse());
      for (const state of members.keys()) state.lockedBy = undefined;
      throw error;
    } finally {
      for (const state of members.keys()) state.batches?.pop();
      for (const { collection, version } of savepoints) collection['_endBatch'](version);
    }
  });
  return result;
}

/** The collections that were given and those that are tied to them, each once. */
function readMembers(collections: Iterable<unknown>): Map<State, Member> {
  checkIterable(collections);
  const members = new Map<State, Member>();
  const add = (member: Member): void => {
    const state = stateOf(member);
    if (isReadOnly(member['_clock'])) throw readOnlyError();
    if (state.lockedBy !== undefined) throw lockedError(state.lockedBy);
    if (!members.has(state)) members.set(state, member);
  };
  for (const given of [...collections]) add(given as Member);
  const links = new Set<Link | undefined>();
  for (const [{ link }, member] of members) {
    const inner = wrappedBy(member);
    if (inner) add(inner);
    for (const peer of (links.has(link) ? [] : (link?.collections ?? [])) as Member[]) {
      // One whose listener is running cannot be edited, so it needs no batch.
      if (stateOf(peer).lockedBy === undefined) add(peer);
    }
    links.add(link);
  }
  return members;
}

/** The collection under a `Collection` that wraps another. A batch on that is a batch on both. */
function wrappedBy(member: Member): Member | undefined {
  return (member as unknown as { _inner?: Member })._inner;
}

function stateOf(given: Member): State {
  if (typeof given?.['_savepoint'] === 'function') return given['_feed'].start();
  const name = given?.['_feed']
    ? `a ${given.constructor.name} of an older release`
    : describe(given);
  throw new TypeError(`Cannot batch ${name}: expected a Collection or a KeyedCollection`);
}

/** Throws if an open batch covers some of the members and not all, since it could undo half of theirs. */
function checkCovered(members: Map<State, Member>): void {
  const depths = Array.from(members.values(), (member) => member['_journal'].depth);
  const states = [...members.keys()];
  // One collection, with what it wraps, is covered by each of its own batches.
  const covering =
    [...members.values()].filter((member) => !wrappedBy(member)).length === 1
      ? depths[0]
      : states[0]?.batches?.filter((outer) => states.every((state) => outer.has(state))).length;
  if (depths.every((depth) => depth === (covering ?? 0))) return;
  throw new TypeError(
    'Cannot start batchAll in a batch of only some of its collections: expected a batch of all or none',
  );
}

/** As `ChangeFeed.edit`, for several feeds, whose changes are then sent together. */
function editAll(states: readonly State[], action: () => void): void {
  if (states.some(Object.isFrozen)) {
    throw new TypeError('Cannot batch a frozen collection: expected one that can be changed');
  }
  join(states);
  for (const state of states) state.depth++;
  const errors: unknown[] = [];
  try {
    action();
  } catch (error) {
    errors.push(error);
  }
  for (const state of states) if (--state.depth === 0) state.link?.onIdle();
  try {
    // A call inside may have tied them anew.
    states[0]?.joint?.send();
  } catch (error) {
    errors.push(error);
  }
  if (errors.length > 0) throw errors[0];
}

/** Ties feeds together, and to those that they are tied to, until none of them has an edit open. */
function join(own: readonly State[]): void {
  const states = new Set(own);
  for (const former of new Set(own.map((state) => state.joint))) {
    for (const state of former?.states ?? []) states.add(state);
  }
  const joint = { states, send: () => sendTogether([...states]) };
  for (const state of states) state.joint = joint;
}

function sendTogether(all: readonly State[]): void {
  if (all.some((state) => state.depth > 0)) return;
  for (const state of all) Object.assign(state, { joint: undefined, lockedBy: LISTENER });
  let errors = all.reduce<Errors>((errors, state) => send(state, errors), undefined);
  for (const state of all) state.lockedBy = undefined;
  errors = serveTogether(
    all.flatMap((state) => state.end ?? []),
    errors,
  );
  if (errors !== undefined) throw errors[0];
}

/** Serves the stores of several collections in the same rounds: those under way for one, or new ones. */
function serveTogether(all: readonly Rounds[], errors: Errors): Errors {
  const hosts = new Set(all.flatMap((rounds) => rounds.host ?? []));
  // Of several hosts, the innermost comes to them first.
  for (const host of hosts.size > 0 ? hosts : all.slice(0, 1)) {
    for (const rounds of all) {
      rounds.isDue = true;
      if (rounds === host || rounds.host === host) continue;
      host.guests.push(rounds);
      rounds.host ??= host;
    }
  }
  return all.length > 0 ? all[0].serve(errors) : errors;
}
