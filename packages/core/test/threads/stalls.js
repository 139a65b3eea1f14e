const nap = new Int32Array(new SharedArrayBuffer(4));
let spins = 0;

/** The ways in which a worker can pass the time while its end of a ring cannot go on. */
export const STALLS = {
  /** Never asks to be woken. It gives up the core now and then, in case the other end needs it. */
  spin: () => void (++spins % 500 === 0 && Atomics.wait(nap, 0, 0, 0.001)),
  waitSync: (end) => void end.waitSync(),
  wait: (end) => end.wait(),
};
