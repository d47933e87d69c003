import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { capitalise, formatDate, formatPercent } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Attributes } from "@/lib/core/records";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { BLANK_ATTRIBUTES } from "@/lib/engine/market/attribute-history";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { fieldName, valueName } from "@/lib/engine/screens/attribute-words";
import type { SecurityView } from "@/lib/views/calculation/security";

export type DayFigures = Record<"close" | "volume" | "shares", DecimalText | null>;

/** What the data gives for that very day, with nothing carried. */
export function figuresOn({ dates }: Market, security: Security, date: MarketDate): DayFigures {
  const day = security.dayNumber(date);
  const at = (column: Parameters<Security["prices"]["at"]>[0]): number =>
    dates[day] === date ? security.prices.at(column, day) : NaN;
  const text = (figure: number): DecimalText | null => (Number.isNaN(figure) ? null : new Decimal(figure).toString());
  return {
    close: text(at("close")),
    volume: text(at("volume")),
    shares: text(at("sharesOutstanding") || Math.round(at("marketCap") / at("close"))),
  };
}

/** Closes up to the date, in that day's shares. */
export function priceHistory({ dates }: Market, security: Security, date: MarketDate): SecurityView["prices"] {
  const actions = groupBy(security.actions, ({ exDate }) => exDate);
  return dates.flatMap((day, position) => {
    const close = security.prices.at("close", position);
    if (day > date || Number.isNaN(close)) return [];
    return [
      {
        date: day,
        value: close / security.splitFactor(day, date).toNumber(),
        events: actions.get(day)?.map(describeAction),
      },
    ];
  });
}

export function inWords(field: keyof Attributes, attributes: Attributes): string {
  const held = [attributes[field] ?? []].flat();
  const word = (value: string): string => {
    if (field === "free_float" || field === "us_revenue_share") return formatPercent(value, 1);
    if (field === "type" || field === "flags" || field === "structure") return valueName(field, value);
    return field === "listed_on" ? formatDate(value) : value;
  };
  return held.map(word).join(", ");
}

export function attributeChanges({ history }: Security, date: MarketDate): SecurityView["attributes"] {
  const fields = Object.keys(BLANK_ATTRIBUTES) as (keyof Attributes)[];
  return history
    .filter(({ from }) => (from ?? date) <= date)
    .map(({ from, attributes }, position) => {
      const before = history[position - 1]?.attributes ?? BLANK_ATTRIBUTES;
      const changed = fields.filter((field) => inWords(field, attributes) !== inWords(field, before));
      return {
        from,
        values: Object.fromEntries(
          changed.map((field) => [capitalise(fieldName(field)), inWords(field, attributes) || "blank"]),
        ),
      };
    })
    .filter(({ values }) => Object.keys(values).length > 0);
}
