import { expect, test } from "vitest";
import { movesSentence, reviewSentence } from "./proposal-wording";

test.each([
  [2, 1, "2 securities enter and 1 leaves, for 30 constituents in all."],
  [1, 0, "1 security enters and none leaves, for 30 constituents in all."],
  [0, 2, "No security enters and 2 leave, for 30 constituents in all."],
  [0, 0, "The 30 constituents stay, with new weights."],
])("%i in and %i out", (entering, leaving, sentence) => {
  expect(movesSentence({ entering: Array(entering), leaving: Array(leaving) }, 30)).toBe(sentence);
});

test("a turnover too small to show means no change only where nobody enters or leaves", () => {
  const [none, one] = [
    { entering: [], leaving: [] },
    { entering: ["TINY"], leaving: [] },
  ];
  for (const moves of [none, undefined])
    expect(reviewSentence(moves, 30, "0.00001")).toBe("The 30 constituents stay, and no weight changes.");
  expect(reviewSentence(one, 30, "0.00001")).toBe("1 security enters and none leaves, for 30 constituents in all.");
  expect(reviewSentence(none, 30, "0.01")).toBe("The 30 constituents stay, with new weights.");
  expect(reviewSentence(undefined, 30, "0.01")).toBe("30 constituents are reweighted.");
});
