import type { Patch } from '@coll/keyed';

/** A client numbers its patches from 1, so that the server can skip one that comes twice. */
export interface ClientMessage {
  readonly id: number;
  readonly patch: Patch;
}

export interface Refusal {
  readonly id: number;
  readonly reason: string;
}

/** What the server has answered to one client, for when the answers are lost on the way. */
export interface Answered {
  readonly lastId: number;
  readonly refusals: readonly Refusal[];
}

export type ServerMessage<Snapshot> =
  | ({ type: 'welcome'; snapshot: Snapshot } & Answered)
  | { type: 'edit'; patch: Patch }
  | { type: 'accepted'; id: number; patch: Patch }
  | ({ type: 'rejected' } & Refusal);
