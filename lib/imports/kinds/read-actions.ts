import { Decimal } from "@/lib/core/decimal";
import { ACTION_KINDS, type ActionKind, type ActionRow } from "@/lib/core/records";
import { dateColumn } from "../cells/date";
import { AMOUNT } from "../cells/measures";
import { decimalColumn } from "../cells/number";
import { ratioColumn } from "../cells/ratio";
import { readSymbol } from "../cells/symbol";
import { choiceOf, isPlaceholder } from "../cells/text";
import type { GridRow } from "../grid/grid";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";
import { isInDollars } from "./in-dollars";
import { symbolField } from "./key-fields";

type Term = "ratio" | "amount" | "other_symbol";

const MEANINGS: Record<Term, string> = {
  ratio: "Give new shares per old share, as 2, 0.05 or 1:50.",
  amount: "Give the dollars per share.",
  other_symbol: "Give the symbol of the child, the acquirer or the renamed security.",
};

const TERMS_USED: Record<ActionKind, Term[]> = {
  dividend: ["amount"],
  special_dividend: ["amount"],
  split: ["ratio"],
  stock_dividend: ["ratio"],
  rights: ["ratio", "amount"],
  spin_off: ["ratio", "amount", "other_symbol"],
  merger: ["ratio", "amount", "other_symbol"],
  delisting: ["amount"],
  bankruptcy: ["amount"],
  symbol_change: ["other_symbol"],
};

/** Not "reverse split", whose ratio some write as 10:1 and others as 1:10. */
const OTHER_NAMES: Record<string, ActionKind> = {
  "cash dividend": "dividend",
  "regular dividend": "dividend",
  "special cash dividend": "special_dividend",
  "stock split": "split",
  "forward split": "split",
  "rights issue": "rights",
  "rights offering": "rights",
  delisted: "delisting",
  "ticker change": "symbol_change",
};

export function readActions(sheet: Sheet): ActionRow[] {
  const exDateOf = sheet.required("ex_date", dateColumn);
  const symbolOf = symbolField(sheet);
  const actionOf = sheet.required("action", () => choiceOf("an action", ACTION_KINDS, OTHER_NAMES));
  const ratioOf = sheet.optional("ratio", ratioColumn);
  const amountOf = sheet.optional("amount", decimalColumn(AMOUNT));
  const otherSymbolOf = sheet.optional("other_symbol", () => readOtherSymbol);
  return distinctRows<ActionRow>(
    sheet,
    (row) => {
      const [exDate, symbol, action] = [exDateOf(row), symbolOf(row), actionOf(row)];
      const [ratio, amount, otherSymbol] = [ratioOf(row), amountOf(row), otherSymbolOf(row)];
      if (!exDate || !symbol || !action) return;
      if (ratio === undefined || amount === undefined || otherSymbol === undefined) return;
      if (amount && !isInDollars(sheet, row)) return;
      const record = { exDate, symbol, action, ratio, amount, otherSymbol };
      checkTerms(sheet, row, record);
      return record;
    },
    // A company can spin off two children on one day.
    ({ exDate, symbol, action, otherSymbol }) =>
      `the ${action} of ${action === "spin_off" && otherSymbol ? `${otherSymbol} from ` : ""}${symbol} on ${exDate}`,
  );
}

/** Usually blank, so N/A and dashes are blanks here; NA and NAN stay symbols. */
function readOtherSymbol(text: string): string | null | Fault {
  return isPlaceholder(text) && !/^nan?$/i.test(text) ? null : readSymbol(text);
}

function termsNeeded({ action, ratio, amount }: ActionRow): Term[] {
  if (action === "delisting" || action === "bankruptcy") return [];
  if (action === "merger") return ratio ? ["other_symbol"] : [];
  if (action === "spin_off") return ratio && amount === null ? ["other_symbol"] : ["amount"];
  return TERMS_USED[action];
}

function checkTerms(sheet: Sheet, row: GridRow, record: ActionRow): void {
  const { problems, warnings } = sheet.report;
  const { symbol, action, ratio, amount, otherSymbol } = record;
  const subject = `The ${action} of ${symbol}`;
  const at = (column: Term) => ({ row: row.number, column });
  const given = { ratio, amount, other_symbol: otherSymbol };
  for (const term of termsNeeded(record).filter((needed) => given[needed] === null)) {
    const remedy = action === "spin_off" ? "Give its value as amount, or a ratio with other_symbol." : MEANINGS[term];
    problems.add(at(term), new Fault(`${subject} has no ${term}.`, remedy));
  }
  for (const term of Object.keys(given) as Term[]) {
    if (given[term] === null || TERMS_USED[action].includes(term)) continue;
    const message = `${subject} has the ${term} ${quoted(sheet.text(row, term))}, which a ${action} does not use.`;
    warnings.add(at(term), new Fault(message, "Check that the action is the right one."));
  }
  if (action === "stock_dividend" && ratio && new Decimal(ratio.newShares).gt(ratio.oldShares)) {
    const message = `${subject} has the ratio ${quoted(sheet.text(row, "ratio"))}, which more than doubles the shares.`;
    warnings.add(at("ratio"), new Fault(message, "Count only the added shares: a dividend of 5% is 0.05, not 1.05."));
  }
  if (!otherSymbol || !TERMS_USED[action].includes("other_symbol")) return;
  if (otherSymbol === symbol) {
    problems.add(at("other_symbol"), new Fault(`${subject} names ${symbol} itself.`, MEANINGS.other_symbol));
  } else if ([sheet.text(row, "ratio"), sheet.text(row, "amount")].some((text) => text.toUpperCase() === otherSymbol)) {
    const message = `${quoted(otherSymbol)} is a symbol, but this row also uses it for a blank.`;
    problems.add(at("other_symbol"), new Fault(message, "Leave blank cells empty."));
  }
}
