import { Decimal } from "./decimal";
import { invariant } from "./problems";

// decimal.js keeps its digits in words of seven, aligned on the decimal point.
const DIGITS = 7;
const BASE = 10 ** DIGITS;
const COLUMNS = 48;
const UNITS = 32;
/** A product of two words is under 10^14, so this many of them still add exactly in a double. */
const MOST_PRODUCTS = 80;

const topColumn = ({ e }: Decimal): number => Math.floor(e / DIGITS);

/** The top column, the number of words, and up to six words: one line of the processor's cache. */
export const PACKED_SIZE = 8;

/** Writes a decimal where `addPacked` can read it. One that it cannot take is marked by having no words. */
export function pack(value: Decimal, into: Float64Array, slot: number): void {
  const { d: words, s } = value;
  const top = UNITS + topColumn(value);
  const fits = s === 1 && words.length <= PACKED_SIZE - 2 && top < COLUMNS - 3 && top > PACKED_SIZE - 2;
  into.fill(0, slot * PACKED_SIZE, (slot + 1) * PACKED_SIZE);
  into.set(fits ? [top, words.length, ...words] : [0, 0], slot * PACKED_SIZE);
}

/**
 * A sum of products with no rounding at all, so that neither the order of its terms nor taking one out again can affect
 * the last digit. It is long multiplication with the carries put off, and far faster than decimals.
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

  /** Adds a packed decimal times a double that carries one, as a close does. False where either needs `add`. */
  addPacked(packed: Float64Array, slot: number, figure: number): boolean {
    const start = slot * PACKED_SIZE;
    const top = (packed[start] as number) | 0;
    const length = (packed[start + 1] as number) | 0;
    const whole = Math.floor(figure);
    const fraction = Math.floor((figure - whole) * BASE + 0.5);
    if (length === 0 || !(whole >= 0 && whole < BASE && (whole * BASE + fraction) / BASE === figure)) return false;
    this.makeRoom(2);
    const { columns } = this;
    // All six places, with zeros after a shorter decimal, since a loop of varying length is slower.
    const w0 = packed[start + 2] as number;
    const w1 = packed[start + 3] as number;
    const w2 = packed[start + 4] as number;
    const w3 = packed[start + 5] as number;
    const w4 = packed[start + 6] as number;
    const w5 = packed[start + 7] as number;
    (columns[top] as number) += w0 * whole;
    (columns[top - 1] as number) += w1 * whole + w0 * fraction;
    (columns[top - 2] as number) += w2 * whole + w1 * fraction;
    (columns[top - 3] as number) += w3 * whole + w2 * fraction;
    (columns[top - 4] as number) += w4 * whole + w3 * fraction;
    (columns[top - 5] as number) += w5 * whole + w4 * fraction;
    (columns[top - 6] as number) += w5 * fraction;
    return true;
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
    this.makeRoom(1);
    const { columns } = this;
    for (let at = 0; at < words.length; at += 1)
      columns[top - at] = (columns[top - at] ?? 0) + (words[at] ?? 0) * factor;
  }

  private makeRoom(products: number): void {
    if (this.products + products > MOST_PRODUCTS) this.carry();
    this.products += products;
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
