import { Decimal } from "./decimal";
import { invariant } from "./invariant";

// decimal.js keeps its digits in words of seven, aligned on the decimal point.
const DIGITS = 7;
const BASE = 10 ** DIGITS;
const COLUMNS = 48;
const UNITS = 32;
/** A product of two words is under 10^14, so this many of them still add exactly in a double. */
const MOST_PRODUCTS = 80;

const topColumn = ({ e }: Decimal): number => Math.floor(e / DIGITS);

/**
 * A sum of products with no rounding at all, so that neither the order of its terms nor taking one out again can
 * reach the last digit. It is long multiplication with the carries put off, some fifty times faster than decimals.
 */
export class ExactSum {
  private products = 0;

  constructor(private readonly columns = new Float64Array(COLUMNS)) {}

  copy(): ExactSum {
    this.carry();
    return new ExactSum(this.columns.slice());
  }

  add(left: Decimal, right: Decimal, sign: 1 | -1 = 1): void {
    const top = UNITS + topColumn(left) + topColumn(right);
    invariant(top < COLUMNS - 3 && top >= left.d.length + right.d.length, "a product is within the range of a sum");
    const direction = sign * left.s * right.s;
    right.d.forEach((word, place) => this.addWords(left.d, direction * word, top - place));
  }

  /** `figure` is a double that carries a decimal, as a close does. */
  addFigure(left: Decimal, figure: number): void {
    const scaled = Math.round(figure * BASE);
    const top = UNITS + topColumn(left);
    const fits = scaled / BASE === figure && scaled < BASE * BASE && left.s === 1 && scaled >= 0;
    if (!fits || top >= COLUMNS - 3 || top <= left.d.length) return this.add(left, new Decimal(figure));
    const whole = Math.floor(scaled / BASE);
    this.addWords(left.d, whole, top);
    this.addWords(left.d, scaled - whole * BASE, top - 1);
  }

  /** Rounded once, to 34 digits. The sum must not be negative. */
  total(): Decimal {
    this.carry();
    const { columns } = this;
    const [low, high] = [columns.findIndex((word) => word !== 0), columns.findLastIndex((word) => word !== 0)];
    if (low < 0) return new Decimal(0);
    invariant((columns[high] ?? 0) > 0, "a sum of values is not negative");
    let digits = "";
    for (let at = high; at >= low; at -= 1) digits += String(columns[at]).padStart(DIGITS, "0");
    return new Decimal(`${digits}e${(low - UNITS) * DIGITS}`).toSignificantDigits();
  }

  private addWords(words: readonly number[], factor: number, top: number): void {
    if (this.products === MOST_PRODUCTS) this.carry();
    this.products += 1;
    const { columns } = this;
    for (let at = 0; at < words.length; at += 1)
      columns[top - at] = (columns[top - at] ?? 0) + (words[at] ?? 0) * factor;
  }

  private carry(): void {
    const { columns } = this;
    let carried = 0;
    for (let at = 0; at < COLUMNS - 1; at += 1) {
      const value = (columns[at] ?? 0) + carried;
      if (value === 0 && carried === 0) continue;
      carried = Math.floor(value / BASE);
      // The quotient of a value near 2^53 can round up.
      if (carried * BASE > value) carried -= 1;
      columns[at] = value - carried * BASE;
    }
    columns[COLUMNS - 1] = (columns[COLUMNS - 1] ?? 0) + carried;
    this.products = 0;
  }
}
