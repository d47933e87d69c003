import { spellingKey, type ColumnName } from "./columns";

/** Likely meanings, offered but never assumed: "price" may be adjusted, and "shares" may be a fund's. */
const LIKELY: Partial<Record<ColumnName, RegExp>> = {
  symbol: /^(?!fund|index|etf).*(ticker|symbol)/,
  date: /^day$|date/,
  as_of: /^date$/,
  ex_date: /^date$|^ex|^effective/,
  close: /^(price|last|clos)/,
  shares_outstanding: /^shares/,
  index_shares: /^(index|numberof|noof)?(shares|quantity|units)/,
  weight: /weight|^wgt/,
};

export function suggestColumn(heading: string, candidates: readonly ColumnName[]): ColumnName | undefined {
  const key = spellingKey(heading);
  const letters = key.replace(/\(.*\)|[^a-z]/g, "");
  return (
    candidates.find((name) => withinEdits(letters, spellingKey(name), name.length > 5 ? 2 : 1)) ??
    candidates.find((name) => LIKELY[name]?.test(key))
  );
}

/** Whether so many insertions, deletions, changes or swaps of neighbours turn one text into the other. */
function withinEdits(left: string, right: string, edits: number): boolean {
  if (left === right) return true;
  if (edits === 0 || Math.abs(left.length - right.length) > edits) return false;
  if (left[0] === right[0]) return withinEdits(left.slice(1), right.slice(1), edits);
  const swapped = left[0] === right[1] && left[1] === right[0];
  const skips = [[1, 0], [0, 1], [1, 1], ...(swapped ? [[2, 2]] : [])];
  return skips.some(([ofLeft, ofRight]) => withinEdits(left.slice(ofLeft), right.slice(ofRight), edits - 1));
}
