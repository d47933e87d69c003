import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "./decimal";
import { ExactSum, pack, PACKED_SIZE } from "./exact-sum";

const Wide = Decimal.clone({ precision: 200 });
const shares = fc
  .tuple(fc.bigInt(0n, 10n ** 28n - 1n), fc.integer({ min: -34, max: -12 }))
  .map(([digits, power]) => new Decimal(`${digits}e${power}`));
const close = fc
  .tuple(fc.integer({ min: 0, max: 10 ** 14 - 1 }), fc.integer({ min: -12, max: -4 }))
  .map(([digits, power]) => Number(`${digits}e${power}`));

function addFigure(sum: ExactSum, count: Decimal, figure: number): void {
  const packed = new Float64Array(2 * PACKED_SIZE);
  pack(count, packed, 1);
  if (!sum.addPacked(packed, 1, figure)) sum.add(count, new Decimal(figure));
}

test("it equals the unrounded sum, rounded once, and a term taken out leaves no trace", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(shares, close), { maxLength: 200, size: "max" }),
      shares,
      shares,
      (terms, left, right) => {
        const sum = new ExactSum();
        sum.add(left, right);
        for (const [count, figure] of terms) addFigure(sum, count, figure);
        const copy = sum.copy();
        copy.add(left, right, -1);
        const exact = terms.reduce((total, [count, figure]) => total.plus(new Wide(count).times(figure)), new Wide(0));
        expect(copy.total().toString()).toBe(exact.toSignificantDigits(34).toString());
        expect(sum.total().toString()).toBe(exact.plus(new Wide(left).times(right)).toSignificantDigits(34).toString());
      },
    ),
    { numRuns: 60 },
  );
});

test("the largest words in every column lose no carry", () => {
  const sum = new ExactSum();
  const nines = new Decimal("99999999999999.99999999999999");
  for (let term = 0; term < 5000; term += 1) addFigure(sum, nines, 9999999.9999999);
  expect(sum.total().toString()).toBe(
    new Wide(nines).times("9999999.9999999").times(5000).toSignificantDigits(34).toString(),
  );
});
