/** Below this, no sum of as many values as a collection holds can overflow. */
const HUGE = 9.7e288; // About 2^960
/** From here on, neighbouring doubles are several integers apart. */
const COARSE = 1_152_921_504_606_846_976; // 2^60

/**
 * A sum of finite numbers that loses nothing, so adding the negative of one takes it out without a
 * trace. It is held in parts that share no bit, as Shewchuk's expansions are. There are seldom three.
 */
export class ExactSum {
  /** The latest values are added up in these two, which is faster. Only what they lose goes to the parts. */
  private high = 0;
  private low = 0;
  /** The first `count` of them, none of which is 0, from the smallest up. */
  private readonly parts: number[] = [];
  private count = 0;
  /** The sum of the huge values, which are all integers. */
  private huge = 0n;

  /** Leaves out a value that is not finite. */
  add(value: number): void {
    if (Math.abs(value) < HUGE) {
      const lost = roundingError(this.high, value);
      const spilt = roundingError(this.low, lost);
      this.high += value;
      this.low += lost;
      if (spilt !== 0) this.addPart(spilt);
    } else if (Number.isFinite(value)) {
      this.huge += BigInt(value);
    }
  }

  include(other: ExactSum): void {
    for (const part of [other.high, other.low, ...other.parts.slice(0, other.count)])
      this.add(part);
    this.huge += other.huge;
  }

  /** For when `rounded` has found the sum too large for a double. The mean of its values is not. */
  dividedBy(count: number): number {
    const rest = this.parts.slice(0, this.count).reduce((total, part) => total + part, 0);
    return Number((this.huge + BigInt(Math.trunc(rest))) / BigInt(count));
  }

  /** The double that is nearest to the sum. */
  rounded(): number {
    if (this.count === 0 && this.huge === 0n) return this.high + this.low;
    this.addPart(this.low);
    this.addPart(this.high);
    this.high = this.low = 0;
    if (this.huge !== 0n) return this.roundedWithHuge();
    const { parts } = this;
    let total = 0;
    for (let i = this.count - 1; i >= 0; i--) {
      const sum = total + parts[i];
      const lost = parts[i] - (sum - total);
      total = sum;
      if (lost === 0) continue;
      // The smaller parts matter only if this was a tie, and they lean the way of what was lost.
      const leans = i > 0 && lost < 0 === parts[i - 1] < 0;
      return leans && total + lost * 2 - total === lost * 2 ? total + lost * 2 : total;
    }
    return total;
  }

  private addPart(value: number): void {
    const { parts, count } = this;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const part = parts[i];
      const lost = roundingError(value, part);
      if (lost !== 0) parts[kept++] = lost;
      value += part;
    }
    if (value !== 0) parts[kept++] = value;
    this.count = kept;
  }

  private roundedWithHuge(): number {
    const rest = new ExactSum();
    let whole = this.huge;
    for (const part of this.parts.slice(0, this.count)) {
      whole += BigInt(Math.trunc(part));
      rest.add(part % 1);
    }
    const near = Number(whole);
    if (Math.abs(near) >= COARSE) {
      // Only an even number can be a tie, which the fraction then breaks.
      return Number(whole % 2n === 0n ? whole + BigInt(Math.sign(rest.rounded())) : whole);
    }
    rest.add(near);
    rest.add(Number(whole - BigInt(near)));
    return rest.rounded();
  }
}

/** What `a + b` loses, exactly. */
function roundingError(a: number, b: number): number {
  const sum = a + b;
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}
