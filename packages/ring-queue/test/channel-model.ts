/**
 * The rules of a channel, on plain arrays and a clock of its own. An item is the id of the call that
 * sent it. It writes what each call should come to on the call, as `expected`. A call that stands in
 * several lines has a stand-in for each, whose `onServed` hears when its turn has come.
 */
export class Model {
  /** In the order they came. */
  buffer = [];
  senders = [];
  receivers = [];
  dropped = [];
  closed = false;
  now = 0;
  timers = 0;

  constructor(
    public limit,
    readonly overflow,
    readonly priority = () => 0,
  ) {}

  send(call) {
    if (this.closed) return void (call.expected = 'closed');
    call.expected = 'sent';
    const fits = this.buffer.length < this.limit;
    if (fits || (this.buffer.length === 0 && this.receivers.length > 0)) this.buffer.push(call.id);
    else if (call.kind === 'trySend') call.expected = 'full';
    else if (this.overflow === 'wait') this.wait(this.senders, call);
    else {
      this.buffer.push(call.id);
      const fromEnd = { 'drop-incoming': 1, 'replace-newest': 2 }[this.overflow] ?? Infinity;
      this.dropped.push(...this.buffer.splice(-fromEnd, 1));
    }
    this.serve();
  }

  receive(call) {
    if (call.kind === 'tryReceive' && (this.receivers.length > 0 || !this.hasItem)) {
      return void (call.expected = 'empty');
    }
    this.wait(this.receivers, call);
    this.serve();
  }

  setLimit(limit) {
    this.limit = limit;
    if (this.overflow !== 'wait') {
      const order = this.overflow === 'drop-oldest' ? this.inOrder.reverse() : this.inOrder;
      const lost = order.slice(limit);
      this.dropped.push(...this.buffer.filter((id) => lost.includes(id)));
      this.buffer = this.buffer.filter((id) => !lost.includes(id));
    }
    this.admit();
    this.serve();
  }

  giveUp(call, outcome) {
    for (const queue of [this.senders, this.receivers]) {
      if (queue.includes(call)) queue.splice(queue.indexOf(call), 1)[0].expected = outcome;
    }
    this.serve();
  }

  close() {
    this.closed = true;
    for (const call of this.senders.splice(0)) call.expected = 'closed';
    this.serve();
  }

  advance(milliseconds) {
    const end = this.now + milliseconds;
    for (let call; (call = this.timed[0])?.due <= end;) {
      this.now = call.due;
      if (call.lingers) call.linger = 0;
      else this.giveUp(call, 'TimeoutError');
      this.serve();
    }
    this.now = end;
  }

  /** The calls that have a timer, in the order in which those fire. */
  get timed() {
    return [...this.senders, ...this.receivers]
      .filter(({ due }) => due < Infinity)
      .sort((a, b) => a.due - b.due || a.timer - b.timer);
  }

  get hasItem() {
    return this.buffer.length + this.senders.length > 0;
  }

  get inOrder() {
    return this.buffer.toSorted((a, b) => this.priority(a) - this.priority(b));
  }

  wait(queue, call) {
    call.expected = 'waiting';
    this.setTimer(call, call.timeout);
    queue.push(call);
  }

  setTimer(call, delay = Infinity) {
    Object.assign(call, { due: this.now + delay, timer: this.timers++ });
  }

  admit(limit = this.limit) {
    while (this.senders.length > 0 && this.buffer.length < limit) {
      this.buffer.push(this.senders[0].id);
      this.senders.shift().expected = 'sent';
    }
  }

  take() {
    this.admit(1);
    const [id] = this.buffer.splice(this.buffer.indexOf(this.inOrder[0]), 1);
    this.admit();
    return id;
  }

  serve() {
    for (let call; (call = this.receivers[0]); this.receivers.shift()) {
      const { length } = this.buffer;
      const ripe = !call.linger || length >= call.max || length >= this.limit;
      if (!this.closed && !(this.hasItem && ripe)) {
        if (this.hasItem !== Boolean(call.lingers)) {
          call.lingers = this.hasItem;
          this.setTimer(call, call.lingers ? call.linger : call.timeout);
        }
        return;
      }
      const ids = [];
      while (this.hasItem && ids.length < (call.max ?? 1)) ids.push(this.take());
      call.expected = ids.length === 0 ? 'closed' : call.max ? ids : ids[0];
      call.onServed?.();
    }
  }
}
