import type { MarketDate } from "@/lib/core/market-date";
import { loneColumn } from "../cells/column";
import { dateColumn } from "../cells/date";
import type { Choices } from "../choices";
import { isFilled } from "../grid/grid";
import type { Header } from "./find-header";

const AS_OF = /\bas (?:of|at)\b:? *(\S+(?: \S+,? \d{4})?)/i;

/** The date that a title gives, as in "Prices as of 13 June 2025", where it can be read in only one way. */
export function statedDate({ above }: Header, { dateOrder }: Choices): MarketDate | null {
  const dates = above.flatMap(({ cells }) => {
    const text = AS_OF.exec(cells.filter(isFilled).join(" ").replace(/\s+/g, " "))?.[1]?.replace(/[.,;)]+$/, "");
    return text ? [dateColumn({ ...loneColumn(text), dateOrder })(text)] : [];
  });
  const [date] = dates;
  return typeof date === "string" && dates.every((other) => other === date) ? date : null;
}
