/** A place on a roster. */
export interface Seat<L> {
  /** Cleared on leaving, which also cancels what was waiting to be sent. */
  listener: L | undefined;
  /** The number of the first change that it may hear of. */
  since: number;
}

/** Listeners in the order of joining. They join and leave in O(1), amortised, even during a loop. */
export class Roster<L> {
  /** At most half are vacant. This array only grows, and a new one takes its place to drop those. */
  seats: Seat<L>[] = [];
  size = 0;

  /** Returns a function that takes the listener off again, and tells whether it did. */
  join(listener: L, since: number): () => boolean {
    const seat: Seat<L> = { listener, since };
    this.seats.push(seat);
    this.size++;
    return () => {
      // A seat that was frozen with its collection hears nothing more anyway.
      if (seat.listener === undefined || !Reflect.set(seat, 'listener', undefined)) return false;
      if (--this.size * 2 < this.seats.length) {
        this.seats = this.seats.filter((other) => other.listener);
      }
      return true;
    };
  }
}
