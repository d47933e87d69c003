import { counted, formatDay, listed } from "@/lib/core/format";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import type { Finding } from "./group-findings";

const TOPICS = {
  Lagging: "The close is behind",
  Prices: "Prices are missing",
  Blanks: "Retention screens lack data",
};

/** What is late, missing or blank in the data behind an index. */
export function dataItems(index: LoadedIndex, { warnings, members }: IndexCheck): Finding[] {
  const { symbol, rehearsal, closedThrough, today } = index.heading;
  const { calendar } = index.market;
  const items: Finding[] = [];
  const add = (tag: keyof typeof TOPICS, title: string, detail: string, more: Partial<Finding> = {}): void => {
    const href = address.index(symbol);
    items.push({
      key: `${symbol} ${detail}`,
      symbol,
      topic: TOPICS[tag],
      tone: "near",
      tag,
      title,
      detail,
      href,
      action: "Open",
      ...more,
    });
  };

  const behind = rehearsal ? 0 : calendar.between(closedThrough, calendar.shift(today, -1)).length - 1;
  if (behind > 0) {
    const detail = `It is closed through ${formatDay(closedThrough)}. Import the prices, then close it.`;
    add("Lagging", `${symbol} is ${counted(behind, "close")} behind`, detail);
  }
  for (const warning of warnings)
    add(
      "Prices",
      `${warning.startsWith("The price of") ? "Carried prices in" : "Days without prices behind"} ${symbol}`,
      warning,
      { href: "/data" },
    );
  const blanks = members.filter(({ standing }) => standing === "unknown").map((member) => member.symbol);
  if (blanks.length > 0)
    add("Blanks", `Retention screens of ${symbol} lack data`, `They are unknown for ${listed(blanks)}.`);
  return items;
}
