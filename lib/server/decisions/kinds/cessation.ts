import { z } from "zod";
import { formatDay, formatLongDay } from "@/lib/core/format";
import { addDays, addMonths, earlier, later, type MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { dateField } from "@/lib/records/input-fields";
import type { MotionContent, MotionWording } from "@/lib/records/motion";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { recordCessation } from "@/lib/server/record/indices/index-rows";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { windUp } from "@/lib/server/record/indices/wind-up";
import { supersedeAll } from "@/lib/server/record/proposals/change-proposal";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { requireDayAhead } from "../rule-changes/rule-change-dates";
import type { MotionRules } from "./motion-rules";

/** Calendar days from the announcement to the end. Less needs a written judgment. */
const NOTICE_DAYS = 30;
const DEFAULT_MONTHS = 3;

const terms = z.object({ /** Null takes the default. */ effective: dateField.nullable().default(null) });

function defaultCessationDate({ market, heading }: LoadedIndex): MarketDate {
  return market.calendar.onOrAfter(addMonths(heading.today, DEFAULT_MONTHS));
}

function requireNotCeasing(heading: IndexHeading): void {
  requireProposalBeforeCessation(heading);
  const { symbol, cessation } = heading;
  if (cessation)
    throw new Refusal("conflict", `The cessation of ${symbol} is announced already, in ${cessation.reference}.`);
}

/** What its form opens with. */
export async function startCessation(
  actor: Actor,
  indexSymbol: string,
): Promise<{ index: IndexHeading; effective: MarketDate }> {
  authorise(actor, "propose");
  const index = await loadIndex(indexSymbol);
  requireNotCeasing(index.heading);
  return { index: index.heading, effective: defaultCessationDate(index) };
}

/** Funds expect an announced change, and only an announcement of its own can take it back. */
async function requireNothingAnnouncedAfter(indexSymbol: string, effective: MarketDate): Promise<void> {
  const announced = await findProposals({ indexSymbol, state: "announced", effectiveFrom: effective });
  const [stranded] = announced.sort((left, right) => compareText(right.effective, left.effective));
  if (!stranded) return;
  const message = `“${stranded.title}” is announced for ${formatDay(stranded.effective)}. Choose a later date, or cancel that first.`;
  throw new Refusal("conflict", message, { field: "effective" });
}

function wordingOf(
  { symbol, name }: MotionContent["index"],
  effective: MarketDate,
  lastClose: MarketDate,
): MotionWording {
  return {
    title: `Cessation of ${symbol}`,
    headline: `${name} (${symbol}) will cease after the close of ${formatLongDay(lastClose)}`,
    paragraphs: [
      `From ${formatLongDay(effective)} no level is calculated, and no review or other change takes effect. Until then the index is maintained by its rules. Its past levels and notices stay on record.`,
      "Anyone with a fund or contract that refers to the index should move to another benchmark by then.",
    ],
    tables: [],
  };
}

export const CESSATION: MotionRules<z.output<typeof terms>, { lastClose: MarketDate }> = {
  terms,

  async calculate(index, chosen, { checking }) {
    const { calendar } = index.market;
    const { symbol, today } = index.heading;
    requireNotCeasing(index.heading);
    const effective = checking?.effective ?? chosen.effective ?? defaultCessationDate(index);
    requireDayAhead(index, effective, "effective");
    await requireNothingAnnouncedAfter(symbol, effective);
    const lastClose = calendar.shift(effective, -1);
    const usualNotice = calendar.onOrBefore(addDays(effective, -NOTICE_DAYS));
    const isShort = usualNotice < today;
    return {
      effective,
      noticeDue: earlier(later(usualNotice, today), lastClose),
      topic: "cessation",
      wording: wordingOf(index.heading, effective, lastClose),
      facts: { "Last close": formatDay(lastClose) },
      result: { lastClose },
      departures: [
        ...(isShort ? [`Users of ${symbol} get less than ${NOTICE_DAYS} days' notice of its end.`] : []),
        ...(effective > addMonths(today, 24) ? [`${formatDay(effective)} is over two years off. Check the year.`] : []),
      ],
      suggestedReason: "",
    };
  },

  replay({ market }, { index, effective }) {
    const lastClose = market.calendar.shift(effective, -1);
    return { result: { lastClose }, wording: wordingOf(index, effective, lastClose) };
  },

  async planRelease(actor, { record }, { id: proposalId, effective, content }) {
    const indexSymbol = record.symbol;
    return async (transaction, reference) => {
      await recordCessation(transaction, { indexSymbol, effective, proposalId, reference });
      await supersedeAll(transaction, actor, { indexSymbol, state: UNANNOUNCED, effectiveFrom: effective });
      const { lastClose } = content.result;
      if (record.closedThrough >= lastClose) await windUp(transaction, actor, indexSymbol, lastClose);
    };
  },
};
