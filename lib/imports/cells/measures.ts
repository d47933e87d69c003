import { Fault } from "../report";
import type { Measure } from "./number";

function aboveZero(noun: string, remedy: string): Measure["check"] {
  return (value, cell) => (value > 0 ? undefined : new Fault(`The ${noun} ${cell()} is not above zero.`, remedy));
}

function notNegative(noun: string): Measure["check"] {
  return (value, cell) => (value >= 0 ? undefined : new Fault(`The ${noun} ${cell()} is negative.`, "Correct it."));
}

const OR_BLANK = "Correct it, or leave the cell blank if it is unknown.";
const OR_DELETE = "Correct it, or delete the row.";

export const CLOSE: Measure = { dollars: true, check: aboveZero("close", OR_DELETE) };
export const VOLUME: Measure = { large: true, check: notNegative("volume") };
export const SHARES_OUTSTANDING: Measure = { large: true, check: aboveZero("share count", OR_BLANK) };
export const MARKET_CAP: Measure = { large: true, dollars: true, check: aboveZero("market cap", OR_BLANK) };
export const INDEX_SHARES: Measure = { large: true, check: aboveZero("share count", OR_DELETE) };
export const AMOUNT: Measure = { dollars: true, check: notNegative("amount") };
export const RATIO: Measure = { check: aboveZero("ratio", "Give new shares per old share, as 2, 0.05 or 1:50.") };
export const FACTOR: Measure = { dollars: true, percent: true };
/** Has no ceiling, because the sum of the weights says more about what went wrong. */
export const WEIGHT: Measure = { percent: true, check: notNegative("weight") };

export const PROPORTION: Measure = {
  percent: true,
  check: (value, cell) =>
    value >= 0 && value <= 1
      ? undefined
      : new Fault(`${cell()} is not between 0 and 1.`, "Write a proportion as a fraction: 0.55 for 55%."),
};
