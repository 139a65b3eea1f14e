// Runs real code that shares a buffer in every possible order, on one thread.
//
// A thread is a plain function. It alternates between two kinds of step: one call of `Atomics`, and
// the stretch of ordinary code up to the next. A function cannot be paused, so to take its next step
// we run it again from the start, against a record of what it saw, and stop it with a throw.
//
// A thread must be deterministic, and must throw when an ordinary read finds the wrong value.

const OPERATIONS = [
  'load',
  'store',
  'exchange',
  'compareExchange',
  'add',
  'sub',
  'and',
  'or',
  'wait',
  'notify',
];
const RealAtomics = Atomics;
const STOP = Symbol('stop');

/** How many more calls of `Atomics` the running code may make before it dies. */
let life = Infinity;

/** All that the running thread knows: its last checkpoint, and what `Atomics` has told it since. */
let knowledge = [];

/**
 * Inside a thread: declares that `locals` are its whole state, apart from shared memory. Runs that
 * reach the same state by different routes are then followed only once.
 */
export function checkpoint(...locals) {
  knowledge = [JSON.stringify(locals, (_, value) => (ArrayBuffer.isView(value) ? null : value))];
}

/** Inside a thread: runs `work`, which dies instead of making one more than `steps` atomic steps. */
export function dieAfter(steps, work) {
  life = steps;
  try {
    work();
  } catch (error) {
    if (life >= 0) throw error;
  } finally {
    life = Infinity;
  }
}

/**
 * Tries every order of the steps of `threads`. Throws what a thread throws in any of them, or an
 * error if all that are left sleep. Returns each distinct list of results that the threads end with,
 * and calls `atEnd` with the buffer as each such run leaves it.
 */
export function explore(buffer, threads, atEnd = () => {}) {
  const memory = Buffer.from(buffer);
  const seen = new Set();
  const outcomes = new Set<string>();
  const start = threads.map((run) => ({
    run,
    status: 'running',
    results: [],
    memories: [],
    knowledge: [],
  }));
  const stack = [{ bytes: memory.toString('latin1'), threads: start }];
  while (stack.length > 0) {
    const state = stack.pop();
    const key = state.bytes + state.threads.map((t) => `${t.status} ${t.knowledge}`).join('|');
    if (seen.has(key)) continue;
    seen.add(key);
    const movers = state.threads.filter((t) => t.status === 'running' || t.status === 'calling');
    for (const thread of movers) {
      memory.write(state.bytes, 'latin1');
      const threads =
        thread.status === 'calling'
          ? callAtomics(thread, state.threads)
          : state.threads.map((t) => (t === thread ? runOn(t, memory, state.bytes) : t));
      stack.push({ bytes: memory.toString('latin1'), threads });
    }
    if (movers.length > 0) continue;
    if (state.threads.some((t) => t.status === 'asleep')) throw new Error('A wake-up was lost');
    outcomes.add(JSON.stringify(state.threads.map((t) => t.value)));
    memory.write(state.bytes, 'latin1');
    atEnd();
  }
  return [...outcomes].sort().map((outcome) => JSON.parse(outcome));
}

/** Replays a thread, then lets it run on the present memory up to its next call of `Atomics`. */
function runOn(thread, memory, bytes) {
  const memories = [...thread.memories, bytes];
  let step = 0;
  let call;
  const intercept = (name, args) => {
    if (call || --life < 0) throw STOP;
    if (step === thread.results.length) {
      call = { name, args };
      throw STOP;
    }
    memory.write(memories[++step], 'latin1');
    knowledge.push(thread.results[step - 1]);
    return thread.results[step - 1];
  };
  const stepped = {};
  for (const name of OPERATIONS) stepped[name] = (...args) => intercept(name, args);
  memory.write(memories[0], 'latin1');
  knowledge = [];
  globalThis.Atomics = stepped;
  try {
    const value = thread.run();
    return { ...thread, status: 'done', value, knowledge: [JSON.stringify(value)] };
  } catch (error) {
    if (!call) throw error;
    return { ...thread, status: 'calling', call, memories, knowledge };
  } finally {
    globalThis.Atomics = RealAtomics;
  }
}

/** Makes the call at which `caller` stopped, and returns every thread as that leaves it. */
function callAtomics(caller, threads) {
  const { name, args } = caller.call;
  const [words, index, value] = args;
  const resume = (t, result) => ({
    ...t,
    status: 'running',
    results: [...t.results, result],
    knowledge: [...t.knowledge, result],
  });
  return threads.map((t) => {
    if (t !== caller) {
      const woken = name === 'notify' && t.status === 'asleep' && t.call.args[1] === index;
      return woken ? resume(t, 'ok') : t;
    }
    if (name !== 'wait') return resume(t, RealAtomics[name](...args));
    return words[index] === value ? { ...t, status: 'asleep' } : resume(t, 'not-equal');
  });
}
