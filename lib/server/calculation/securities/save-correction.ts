import { z } from "zod";
import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { listed } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import type { MarketTable } from "@/lib/core/records";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { requiredProse } from "@/lib/records/input-fields";
import { saveBatch } from "@/lib/server/market/imports/save-batch";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { ChangedMeanwhile, retrying } from "@/lib/server/platform/database/write";
import type { Actor } from "@/lib/workflow/roles";

export const reasonField = requiredProse("Give the reason, such as where the right value comes from.");
export const securityIdField = z.string().max(64);
export const typedField = z.string().trim().max(40);

export interface Correction {
  table: MarketTable;
  securities: Security[];
  /** What changes, as whole sentences. */
  summary: string;
  reason: string;
}

const FIGURE = /^\$?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?|\.\d+)$/;
const MOST_DIGITS = 15;

/** A figure as the screens write one. Anything else is refused, since 12,5 could be a slip for 12.5 or for 12,500. */
export function typedFigure(text: string, what: string, field: string, mayBeZero = false): DecimalText {
  const refuse = (fault: string): Refusal => new Refusal("bad-input", `${what} ${fault}`, { field });
  if (text === "") throw refuse("is empty. Enter the right figure.");
  if (!FIGURE.test(text)) throw refuse(`is “${text}”, which is not a figure. Write it as 1234.5 or 1,234.5.`);
  const figure = new Decimal(text.replace(/[$,]/g, ""));
  if (figure.isZero() && !mayBeZero) throw refuse("is zero. Enter a figure above zero.");
  if (figure.precision(true) > MOST_DIGITS) throw refuse(`has over ${MOST_DIGITS} digits. Round it.`);
  return figure.toString();
}

export function securityWithId(market: Market, id: string): Security {
  const split = id.lastIndexOf("@");
  const security = market.find(id.slice(0, split), id.slice(split + 1));
  if (security) return security;
  throw new Refusal("not-found", "That security is no longer in the market data. Reload the page.");
}

/** A correction is an ordinary batch, with its reason. Call it inside `retrying`: it commits only on the data that it read. */
export async function saveCorrection(
  actor: Actor,
  { market, dataVersion: read }: VersionedMarket,
  { table, securities, summary, reason }: Correction,
): Promise<void> {
  const symbols = securities.map((security) => security.symbolOn(market.lastDate ?? ""));
  const file = {
    name: `Typed correction of ${listed(symbols, "and", 3)}`,
    sha256: hashOf([table, read]),
    table,
    rowCount: table.kind === "prices" ? table.prices.blocks.length : table.rows.length,
  };
  await saveBatch(actor, [file], {
    note: `${summary} Reason: ${reason}`,
    alongside: async (transaction, dataVersion) => {
      if (dataVersion !== read + 1) throw new ChangedMeanwhile();
      const record = { dataVersion, summary, reason, correctedBy: actor.name, correctedAt: new Date().toISOString() };
      await transaction.dataCorrection.createMany({
        data: securities.map(({ id }) => ({ ...record, securityId: id })),
      });
      await appendEvent(transaction, actor, { type: "data.corrected", dataVersion, symbols, summary, reason });
    },
  });
}

/** Saves the correction that `calculate` gives for one security, on the data as it stands. */
export function correctSecurity(
  actor: Actor,
  { securityId, reason }: { securityId: string; reason: string },
  calculate: (market: Market, security: Security) => Promise<Pick<Correction, "table" | "summary">>,
): Promise<void> {
  return retrying(async () => {
    const loaded = await loadMarket();
    const security = securityWithId(loaded.market, securityId);
    const correction = await calculate(loaded.market, security);
    await saveCorrection(actor, loaded, { ...correction, securities: [security], reason });
  });
}
