import { expect, test } from "vitest";
import { agree, Decimal, ONE, settled, sum } from "./decimal";

test("sums are exact, and text is never in exponent form", () => {
  expect(sum([new Decimal(0.1), new Decimal(0.2)]).toString()).toBe("0.3");
  expect(new Decimal("1e-12").toString()).toBe("0.000000000001");
  expect(new Decimal("1e22").toString()).toBe("10000000000000000000000");
});

test("three thirds settle to one, and a real difference stays", () => {
  const thirds = ONE.div(3).times(3);
  expect([thirds.eq(ONE), settled(thirds).eq(ONE), agree(thirds, ONE)]).toEqual([false, true, true]);
  expect(agree(ONE.plus("1e-20"), ONE)).toBe(false);
});
