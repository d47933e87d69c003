import { z } from "zod";
import { Decimal } from "@/lib/core/decimal";
import { counted, formatDate, formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { MarketTable } from "@/lib/core/records";
import { dollars, during } from "@/lib/engine/data-checks/wording";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { dateField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { correctSecurity, reasonField, securityIdField, typedField, typedFigure } from "./save-correction";
import { figuresOn, type DayFigures } from "./security-history";

const COLUMNS = { close: "close", volume: "volume", shares: "share count" } as const;
const MOST_SPELLED_OUT = 6;

const daysSchema = z.object({
  securityId: securityIdField,
  /** Only the figures that were typed over. */
  days: z
    .array(
      z.object({
        date: dateField,
        close: typedField.optional(),
        volume: typedField.optional(),
        shares: typedField.optional(),
      }),
    )
    .max(100)
    .refine((days) => new Set(days.map(({ date }) => date)).size === days.length, "Give each day once."),
  reason: reasonField,
});
const countSchema = z.object({
  securityId: securityIdField,
  from: dateField,
  through: dateField,
  shares: typedField,
  reason: reasonField,
});

type Row = { date: MarketDate } & Partial<DayFigures>;

/** A blank in a later batch leaves the earlier figure as it is. */
function priceTable(security: Security, rows: Row[]): MarketTable {
  const symbols = [...new Set(rows.map(({ date }) => security.symbolOn(date)))];
  const column = (figure: string | null | undefined): Float64Array => Float64Array.of(Number(figure ?? NaN));
  const blocks = rows.map(({ date, close, volume, shares }) => ({
    date,
    symbol: Uint32Array.of(symbols.indexOf(security.symbolOn(date))),
    close: column(close),
    volume: column(volume),
    sharesOutstanding: column(shares),
    marketCap: null,
  }));
  return {
    kind: "prices",
    prices: { symbols, blocks: blocks.sort((left, right) => compareText(left.date, right.date)) },
  };
}

function requireOwnDay(market: Market, security: Security, date: MarketDate, field: string): void {
  market.requireCovered(date, field);
  const symbol = security.symbolOn(date);
  if (security.leaving && security.hasLeftBy(date)) {
    const message = `${symbol} left the market on ${formatDate(security.leaving.exDate)}. If it did not, void that action first.`;
    throw new Refusal("bad-input", message, { field });
  }
  if (market.find(symbol, date) !== security)
    throw new Refusal("bad-input", `On ${formatDate(date)}, ${symbol} was another security. Correct that one.`, {
      field,
    });
}

/** Closes, volumes and share counts of single days. */
export async function correctPrices(actor: Actor, input: z.input<typeof daysSchema>): Promise<void> {
  authorise(actor, "import");
  const { days, ...typed } = validate(daysSchema, input);
  await correctSecurity(actor, typed, async (market, security) => {
    const changes: string[] = [];
    const rows = days.flatMap(({ date, ...figures }): Row[] => {
      requireOwnDay(market, security, date, `close-${date}`);
      const was = figuresOn(market, security, date);
      const row: Row = { date };
      for (const column of Object.keys(COLUMNS) as (keyof DayFigures)[]) {
        const [text, before] = [figures[column], was[column]];
        if (text === undefined || (text === "" && before === null)) continue;
        const what = `The ${COLUMNS[column]} of ${formatDate(date)}`;
        const figure = typedFigure(text, what, `${column}-${date}`, column === "volume");
        if (figure === before) continue;
        row[column] = figure;
        const shown = column === "close" ? dollars : formatNumber;
        changes.push(
          `${what} is ${shown(figure)}, ${before === null ? "where there was none" : `not ${shown(before)}`}.`,
        );
      }
      if (Object.keys(row).length === 1) return [];
      const close = row.close ?? was.close;
      if (close !== null) return [{ ...row, close }];
      throw new Refusal("bad-input", `${formatDate(date)} has no close. Enter that too.`, { field: `close-${date}` });
    });
    if (rows.length === 0)
      throw new Refusal("bad-input", "No figure has changed. Type the right one over the wrong one.");
    const rest = changes.length - MOST_SPELLED_OUT;
    const summary = [
      ...changes.slice(0, MOST_SPELLED_OUT),
      ...(rest > 0 ? [`And ${counted(rest, "more figure")}.`] : []),
    ].join(" ");
    return { table: priceTable(security, rows), summary };
  });
}

/** One share count for every priced day of a period. It is in the shares of the first day, and follows later splits. */
export async function correctCount(actor: Actor, input: z.input<typeof countSchema>): Promise<void> {
  authorise(actor, "import");
  const { from, through, ...typed } = validate(countSchema, input);
  const shares = new Decimal(typedFigure(typed.shares, "The share count", "shares"));
  if (through < from)
    throw new Refusal("bad-input", "The last day is before the first. Swap them.", { field: "through" });
  await correctSecurity(actor, typed, async (market, security) => {
    const priced = market.dates
      .filter((date) => date >= from && date <= through)
      .map((date) => ({ date, was: figuresOn(market, security, date) }))
      .filter(({ was }) => was.close !== null);
    const rows = priced.flatMap(({ date, was }): Row[] => {
      const count = security.carryShares(shares, from, date).toSignificantDigits(15).toString();
      return count === was.shares ? [] : [{ date, close: was.close, shares: count }];
    });
    if (rows.length === 0) {
      const why = priced.length === 0 ? "It has no close" : "That is its share count already";
      throw new Refusal("bad-input", `${why} ${during(from, through)}. Check the dates.`, { field: "from" });
    }
    const summary = `The share count is ${formatNumber(shares)} ${during(from, through)}, which changes ${counted(rows.length, "day")}.`;
    return { table: priceTable(security, rows), summary };
  });
}
