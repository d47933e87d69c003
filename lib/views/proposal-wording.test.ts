import { expect, test } from "vitest";
import { movesSentence } from "./proposal-wording";

test.each([
  [2, 1, "2 securities enter and 1 leaves, for 30 members in all."],
  [1, 0, "1 security enters and none leaves, for 30 members in all."],
  [0, 2, "No security enters and 2 leave, for 30 members in all."],
  [0, 0, "The 30 members stay, with new weights."],
])("%i in and %i out", (entering, leaving, sentence) => {
  expect(movesSentence({ entering: Array(entering), leaving: Array(leaving) }, 30)).toBe(sentence);
});
