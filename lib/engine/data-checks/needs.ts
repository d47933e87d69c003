import { capitalise, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Attributes, Factor } from "@/lib/core/records";
import type { Basis } from "../basis";
import type { Column } from "../market/day-prices";
import type { Security } from "../market/security";
import type { Condition } from "../rulebook/screen-schema";
import type { GroupStep } from "../rulebook/selection-schema";
import { OPEN_FACTORS } from "../scores/open-factors";
import { lookBack } from "../scores/price-factors";
import { fieldName } from "../screens/attribute-words";

/** One thing that a rulebook reads of a security. */
export interface Need {
  /** An attribute's or a factor's column, or another word that is unique to it. */
  field: string;
  label: string;
  /** The kind of file that brings it. */
  file: "securities" | "prices" | "factors";
  /** For tags, flags and structure a blank means none, so nobody lacks them. */
  blankIsNone?: true;
  has: (security: Security) => boolean;
}

const RECENT_DAYS = 21;

const FACTOR_NAMES: Partial<Record<Factor, string>> = {
  forward_pe: "Forward P/E",
  long_term_growth: "Long-term growth",
};

export function attributeNeed(field: keyof Attributes, date: MarketDate): Need {
  return {
    field,
    label: capitalise(fieldName(field)),
    file: "securities",
    ...(["flags", "structure", "tags"].includes(field) && { blankIsNone: true }),
    has: (security) => [security.attributesOn(date)[field] ?? []].flat().length > 0,
  };
}

export function priceNeeds(date: MarketDate): Record<"close" | "shares" | "volume", Need> {
  const latest = (security: Security, column: Column, other?: Column): number =>
    security.prices.latest(security.dayNumber(date), column, other);
  const need = (field: string, label: string, has: Need["has"]): Need => ({ field, label, file: "prices", has });
  return {
    close: need("close", "Close on the day", (security) => latest(security, "close") === security.dayNumber(date)),
    shares: need("shares", "Share count", (security) => latest(security, "sharesOutstanding", "marketCap") >= 0),
    volume: need(
      "volume",
      "Volume in the last month",
      (security) => latest(security, "volume") > Math.max(-1, security.dayNumber(date) - RECENT_DAYS),
    ),
  };
}

function factorNeed(factor: Factor, date: MarketDate): Need {
  const label = FACTOR_NAMES[factor] ?? capitalise(factor.replaceAll("_", " "));
  return { field: factor, label, file: "factors", has: (security) => security.factorOn(factor, date) !== null };
}

export function conditionNeeds(condition: Condition, date: MarketDate): Need[] {
  const { close, shares, volume } = priceNeeds(date);
  switch (condition.step) {
    case "attribute":
      return [condition, ...(condition.unless ? [condition.unless] : [])].map(({ field, oneOf }) =>
        field === "tags" && oneOf ? tagNeed(oneOf, date) : attributeNeed(field, date),
      );
    case "proportion":
      return [attributeNeed(condition.field, date)];
    case "market-cap":
      return [close, shares];
    case "price":
      return [close];
    case "seasoning":
      return [attributeNeed("listed_on", date)];
    case "monthly-volume":
    case "traded-value":
    case "days-traded":
      return [volume];
  }
}

function tagNeed(tags: string[], date: MarketDate): Need {
  return {
    field: `tags ${tags.join(";")}`,
    label: `Tag ${listed(tags, "or")}`,
    file: "securities",
    blankIsNone: true,
    has: (security) => security.attributesOn(date).tags.some((tag) => tags.includes(tag)),
  };
}

export function styleNeeds({ market }: Basis, rule: Extract<GroupStep, { step: "style" }>, date: MarketDate): Need[] {
  const read = market.hasFactor("style_score", date) ? { style_score: 1 } : { ...rule.growth, ...rule.value };
  return (Object.keys(read) as Factor[]).map((factor) => factorNeed(factor, date));
}

/** The imported score where the data has one. Otherwise the open model's factors, less those that prices give. */
export function modelNeeds({ market }: Basis, date: MarketDate): Need[] {
  if (market.hasFactor("model_score", date)) return [factorNeed("model_score", date)];
  const back = lookBack(market, date);
  const factors = OPEN_FACTORS.filter(({ superfactor }) => superfactor !== "priceMomentum").map(
    ({ label, read }): Need => ({
      field: label.toLowerCase().replaceAll(" ", "_"),
      label,
      file: "factors",
      has: (security) => read(security, back) !== null,
    }),
  );
  return [attributeNeed("sector", date), priceNeeds(date).volume, ...factors];
}
