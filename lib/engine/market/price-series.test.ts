import fc from "fast-check";
import { expect, it } from "vitest";
import { PriceSeries } from "./price-series";

it("no later version, nor a second one from the same base, changes what an earlier version reads", () => {
  const change = fc.record({ base: fc.nat(), offset: fc.integer({ min: -3, max: 4 }), days: fc.nat(15) });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 12 }), (changes) => {
      const versions = [{ series: new PriceSeries(50, 50), closes: new Map([[50, 1]]) }];
      versions[0]!.series.set("close", 50, 1);
      for (const { base, offset, days } of changes) {
        const earlier = versions[base % versions.length]!;
        const from = earlier.series.last + offset;
        const later = { series: earlier.series.copyOver(from, from + days), closes: new Map(earlier.closes) };
        versions.push(later);
        for (let day = from; day <= from + days; day += 2) {
          later.series.set("close", day, versions.length);
          later.closes.set(day, versions.length);
        }
      }
      const days = Array.from({ length: 300 }, (_, day) => day);
      for (const { series, closes } of versions)
        expect(days.map((day) => series.at("close", day))).toEqual(days.map((day) => closes.get(day) ?? NaN));
    }),
  );
});
