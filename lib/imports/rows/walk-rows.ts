import { once, readingOnce } from "../cells/column";
import { readSymbol } from "../cells/symbol";
import { cleanCell } from "../cells/text";
import { isFilled, type GridRow } from "../grid/grid";
import type { Header } from "../header/find-header";
import type { Plan } from "../header/plan-columns";
import { headingKey, understand } from "../header/vocabulary";
import { closingTotalOf } from "./closing-total";
import { exclusionOf, type Reason } from "./exclusions";

export type RowVisitor = (row: GridRow, leftOut: Reason | null) => "stop" | undefined;

const TOTAL =
  /^((grand|sub|portfolio|fund|index)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt|average)( ?[:(].*| (\d|of|for|holdings|equit|portfolio|fund|net|invest|weight|common|market|assets).*)?$/i;
const OPENS_A_NOTE =
  /^([©*†]|# |\/\/|\(c\)|note ?:|\(?\d+ (rows?|records?)\b|(sources?|notes|disclaimers?|disclosures?|copyright|file creation time|generated|exported|downloaded|printed|prepared|as of|end of|page \d+)\b)/i;
const DATE_LIKE =
  /^(\d[\d./-]{5}|\d{1,2}\.?[-/ ]?[a-z]{3,9}\.?,?[-/ ]?\d\d|([a-z]+,? )?[a-z]{3,9}\.?[ -]\d{1,2}\w*[, -]+\d\d)/i;
const FIGURE = /^[\s$(+-]*\d[\d\s.,%)]*$/;
const MOST_NOTES = 500;

const wordsIn = (text: string): number => text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length;
const filledOf = ({ cells }: GridRow): string[] => cells.filter(isFilled).map((cell) => cell.trim());

/** Whether a row reads as a note, and not as a data row that was cut off or mistyped. */
function isNote(row: GridRow, afterGap: boolean): boolean {
  const text = filledOf(row).join(" ");
  const words = wordsIn(text);
  return (
    OPENS_A_NOTE.test(text) ||
    words >= 8 ||
    (words >= 2 && ((afterGap && !filledOf(row).some((cell) => FIGURE.test(cell))) || /: |\bas of\b/i.test(text))) ||
    (words >= 4 && /[.!]$/.test(text))
  );
}

/**
 * Gives a function that visits the rows under a header, with the reason for any that is not data: a total,
 * a footnote, a line of cash. An unclear row counts as data, so that it is refused rather than dropped.
 */
export function rowWalker(header: Header, plan: Plan): (visit: RowVisitor) => void {
  const headings = header.row.cells.map(headingKey);
  const width = header.row.cells.filter(isFilled).length;
  const symbolAt = plan.positions.get("symbol");
  const keyAt = symbolAt ?? plan.positions.get("date") ?? plan.positions.get("ex_date") ?? plan.positions.get("as_of");
  const isKey = readingOnce((cell) => {
    if (headingKey(cell) === headings[keyAt ?? -1]) return false;
    return symbolAt === undefined ? DATE_LIKE.test(cleanCell(cell)) : typeof readSymbol(cleanCell(cell)) === "string";
  });
  const hasKey = (row: GridRow): boolean => keyAt === undefined || isKey(row.cells[keyAt] ?? "") === true;
  const excluded = exclusionOf(plan);

  const repeatsHeader = ({ cells }: GridRow): boolean =>
    headings.every((key, at) => key === headingKey(cells[at] ?? ""));
  const isHeader = ({ cells }: GridRow): boolean => cells.filter((cell) => understand(cell)).length >= 3;

  function isTotal(row: GridRow): boolean {
    const filled = filledOf(row);
    if ([filled[0], row.cells[keyAt ?? -1]?.trim()].some((cell) => cell && TOTAL.test(cell))) return true;
    const weight = row.cells[plan.positions.get("weight") ?? -1]?.trim() ?? "";
    return /^(1|100)([.,]0*)? ?%?$/.test(weight) && filled.every((cell) => FIGURE.test(cell));
  }

  function mayBeNote(row: GridRow): boolean {
    const filled = filledOf(row);
    const [first = ""] = filled;
    if (DATE_LIKE.test(first)) return false;
    if (filled.length <= 2) return true;
    const hasFigures = filled.some((cell) => FIGURE.test(cell));
    return row.cells.length === headings.length
      ? !hasFigures && (wordsIn(first) >= 6 || OPENS_A_NOTE.test(first))
      : !hasFigures || wordsIn(first) >= 4;
  }

  function walk(visit: RowVisitor): void {
    // Rows that are notes if nothing of the table follows them.
    let loose: GridRow[] = [];
    let [lastOfTable, stopped] = [header.row.number, false];
    const send = (row: GridRow, reason: Reason | null): void => {
      stopped ||= visit(row, reason) === "stop";
    };
    const inNotes = (): boolean => loose[0] !== undefined && isNote(loose[0], loose[0].number > lastOfTable + 1);
    const settle = (areNotes: boolean): void => {
      for (const row of loose) send(row, areNotes ? "note" : (excluded?.(row) ?? null));
      loose = [];
    };

    function sortOdd(row: GridRow): void {
      if (isTotal(row)) send(row, "total");
      else if (plan.fund && isHeader(row) && (loose.length > 0 || !repeatsHeader(row))) {
        settle(true);
        send(row, "second table");
        stopped = true;
      } else if (repeatsHeader(row)) {
        settle(inNotes());
        send(row, "header");
      } else if (/^(# |\/\/)/.test(row.cells[0] ?? "")) send(row, "note");
      else if (loose.length < MOST_NOTES && (mayBeNote(row) || (inNotes() && filledOf(row).length < width)))
        loose.push(row);
      else sendAsRow(row);
    }

    function sendAsRow(row: GridRow): void {
      // A fund's file has titles between its sections.
      if (loose.length > 0) settle(plan.fund && loose.every((each) => filledOf(each).length === 1));
      lastOfTable = row.number;
      send(row, (!row.fault && excluded?.(row)) || null);
    }

    header.grid.scan((row) => {
      if (row.number <= header.row.number) return undefined;
      const continuesNotes =
        loose.length > 0 && inNotes() && wordsIn(row.cells.join(" ")) >= 8 && row.cells.length !== headings.length;
      if (row.fault || (hasKey(row) && !continuesNotes)) sendAsRow(row);
      else sortOdd(row);
      return stopped ? "stop" : undefined;
    });
    if (!stopped) settle(inNotes() && loose.length > 0);
  }

  if (plan.kinds[0] !== "holdings") return walk;
  const closingTotal = once(() => closingTotalOf(walk, plan));
  return (visit) => walk((row, reason) => visit(row, row.number === closingTotal() ? "total" : reason));
}
