import fc from "fast-check";
import { expect, it } from "vitest";
import { Decimal, sum } from "@/lib/core/decimal";
import { finish } from "@/lib/core/steps";
import { packColumn } from "./pack-column";
import { BLANK_COLUMN, PAGE_DAYS } from "./packed-column";
import { exactOrNaN } from "./ticks";

function packedAndRead(bySymbol: number[][]): number[][] {
  const days = bySymbol[0]!.map((_, day) => ({
    day,
    bySymbol: Float64Array.from(bySymbol, (figures) => figures[day]!),
  }));
  const column = finish(packColumn(BLANK_COLUMN, days));
  return bySymbol.map((figures, symbol) => {
    const copied = new Float64Array(figures.length).fill(NaN);
    column.copy(symbol, 0, figures.length - 1, copied, 0);
    expect(figures.map((_, day) => column.at(symbol, day))).toEqual([...copied]);
    return [...copied];
  });
}

const page = (figure: fc.Arbitrary<number>) =>
  fc.array(fc.oneof({ arbitrary: figure, weight: 4 }, { arbitrary: fc.constant(NaN), weight: 1 }), {
    minLength: PAGE_DAYS,
    maxLength: PAGE_DAYS,
  });

const asFilesWriteThem = fc
  .record({ least: fc.integer({ min: -1e3, max: 1e15 }), bits: fc.nat(36), places: fc.nat(8) })
  .chain(({ least, bits, places }) =>
    page(fc.integer({ min: 0, max: 2 ** bits }).map((more) => Number(`${least + more}e-${places}`))),
  );

it("gives back every double and every blank as it was, whatever stands beside it", () => {
  const symbols = fc.array(fc.oneof(asFilesWriteThem, asFilesWriteThem, page(fc.double())), { minLength: 1 });
  fc.assert(fc.property(symbols, (bySymbol) => void expect(packedAndRead(bySymbol)).toEqual(bySymbol)));
});

it("keeps the largest distance of each width on every day", () => {
  const bySymbol = Array.from({ length: 35 }, (_, bits) =>
    Array.from({ length: PAGE_DAYS }, (_, day) => (day === bits % PAGE_DAYS ? 7 : 7 + 2 ** bits - 1)),
  );
  expect(packedAndRead(bySymbol)).toEqual(bySymbol);
});

it("keeps thousands of symbols apart", () => {
  const bySymbol = Array.from({ length: 2500 }, (_, symbol) => (symbol % 7 ? [symbol, symbol * 3] : [NaN, NaN]));
  expect(packedAndRead(bySymbol)).toEqual(bySymbol);
});

it("keeps figures that no decimal places hold", () => {
  const bySymbol = [-0, 0.1 + 0.2, 2 ** 53 + 2, 123.529998779297, Infinity, 5e-324].map((odd) => [1, odd, NaN]);
  expect(packedAndRead(bySymbol)).toEqual(bySymbol);
});

it("reads a symbol or a day that it does not have as blank", () => {
  const column = finish(packColumn(BLANK_COLUMN, [{ day: 0, bySymbol: Float64Array.of(1) }]));
  expect([column.at(0, 0), column.at(1, 0), column.at(0, 1), column.at(0, 2)]).toEqual([1, NaN, NaN, NaN]);
});

it("a sum of products is exact, or is NaN", () => {
  const figures = (places: number) =>
    fc
      .array(fc.option(fc.integer({ min: 0, max: 5e6 }), { nil: NaN, freq: 40 }), {
        minLength: PAGE_DAYS,
        maxLength: PAGE_DAYS,
      })
      .map((units) => units.map((each) => each / 10 ** places));
  const columnOf = (values: number[]) =>
    finish(
      packColumn(
        BLANK_COLUMN,
        values.map((value, day) => ({ day, bySymbol: Float64Array.of(value) })),
      ),
    );
  const day = fc.nat(PAGE_DAYS - 1);
  let exact = 0;
  fc.assert(
    fc.property(fc.nat(5).chain(figures), figures(0), day, day, (closes, volumes, one, other) => {
      const [from, through] = [Math.min(one, other), Math.max(one, other)];
      const ticks = exactOrNaN(columnOf(closes).sumOfProducts(columnOf(volumes), 0, from, through, 4));
      if (Number.isNaN(ticks)) return;
      exact += 1;
      const products = volumes.flatMap((volume, at) =>
        at < from || at > through || Number.isNaN(volume) ? [] : [new Decimal(closes[at]!).times(volume)],
      );
      expect(sum(products).times(1e4).toNumber()).toBe(ticks);
    }),
  );
  expect(exact).toBeGreaterThan(20);
});
