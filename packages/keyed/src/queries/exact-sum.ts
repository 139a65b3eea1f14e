/** Below this, no sum of as many values as a collection holds can overflow. */
const HUGE = 9.7e288; // About 2^960
/** From here on, neighbouring doubles are several integers apart. */
const COARSE = 1_152_921_504_606_846_976; // 2^60

/**
 * A sum of finite numbers that loses nothing, so adding the negative of one takes it out without a
 * trace. It is held in parts that share no bit, as Shewchuk's expansions are. There are seldom three.
 */
export class ExactSum {
  /** The first `count` of them, none of which is 0, from the smallest up. */
  private readonly parts: number[] = [];
  private count = 0;
  /** The sum of the huge values, which are all integers. */
  private huge = 0n;

  add(value: number): void {
    if (Math.abs(value) >= HUGE) return void (this.huge += BigInt(value));
    const { parts, count } = this;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const part = parts[i];
      const sum = value + part;
      const taken = sum - value;
      const lost = value - (sum - taken) + (part - taken);
      if (lost !== 0) parts[kept++] = lost;
      value = sum;
    }
    if (value !== 0) parts[kept++] = value;
    this.count = kept;
  }

  /** The double that is nearest to the sum. */
  rounded(): number {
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
