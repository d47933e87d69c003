import { z } from "zod";
import { formatDate, formatDay, formatLongDay, formatNumber, nameAndSymbol } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { announcementDate, defaultTiming } from "@/lib/engine/changes/timing";
import {
  isCommitteeChoice,
  OPTION_NAMES,
  OPTIONS,
  type ActionMatter,
  type Choice,
  type Option,
} from "@/lib/engine/levels/choices";
import { compareTreatments, subjectOf } from "@/lib/engine/levels/compare-treatments";
import { describeActionInFull } from "@/lib/engine/levels/describe-action";
import { describeTreatment } from "@/lib/engine/levels/describe-treatment";
import type { Effect } from "@/lib/engine/levels/foresee";
import { storeClose } from "@/lib/engine/levels/stored-close";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { dateField, symbolField } from "@/lib/records/input-fields";
import type { AnnouncementTable } from "@/lib/records/motion";
import type { TreatmentResult, TreatmentTerms } from "@/lib/records/treatment";
import { latestClose } from "@/lib/server/calculation/closes/open-index";
import { haltedConstituents } from "@/lib/server/calculation/closes/upcoming-actions";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { announcementOnTopic } from "@/lib/server/record/published/announcements";
import { ACTION_NAMES } from "@/lib/views/calculation/corporate-actions";
import { keyOfTreatment, topicText } from "../statements/topics";
import type { MotionRules } from "./motion-rules";

export const treatmentSubject = z.object({
  symbol: symbolField,
  matter: z.enum(
    Object.keys(OPTIONS) as ActionMatter[],
    "Choose an action or a halted constituent under Corporate actions.",
  ),
  date: dateField.nullable().default(null),
  otherSymbol: symbolField.nullable().default(null),
});

const terms = treatmentSubject
  .extend({
    option: z.enum(Object.keys(OPTION_NAMES) as Option[]),
    replace: symbolField.nullable().default(null),
  })
  .refine(({ matter, option }) => OPTIONS[matter].includes(option), {
    path: ["option"],
    message: "Choose one of the options shown.",
  });

export function treatmentTopic({
  securityId,
  matter,
  date,
  otherSymbol,
}: Pick<Choice, "securityId" | "matter" | "date" | "otherSymbol">): string {
  return matter === "suspension"
    ? `${securityId} suspension`
    : [securityId, matter, date, matter === "spin_off" ? otherSymbol : ""].join(" ");
}

function constituentId({ market, latest, record }: LoadedIndex, symbol: string, field: string): string {
  const security = market.require(symbol, latest.date, field);
  if (latest.positions.some((position) => position.security === security)) return security.id;
  throw new Refusal("bad-input", `${symbol} is not a constituent of ${record.symbol}. Choose one that is.`, { field });
}

export function choiceOf(
  index: LoadedIndex,
  { symbol, matter, date: given, otherSymbol, option, replace }: TreatmentTerms,
): Choice {
  const { calendar } = index.market;
  const { today } = index.heading;
  const securityId = constituentId(index, symbol, "symbol");
  const date = given ?? defaultTiming(calendar, basisOn(index, today).edition, today).effective;
  if (matter === "suspension") {
    calendar.requireTradingDay(date, "date");
    if (!haltedConstituents(index).some(({ security }) => security.id === securityId))
      throw new Refusal(
        "bad-input",
        `${symbol} is trading, so it cannot be removed as halted. Propose its removal instead.`,
      );
  }
  if (calendar.onOrAfter(date) <= today) {
    const fix = matter === "suspension" ? "Choose a later day." : "The rulebook's default holds.";
    throw new Refusal("conflict", `${formatDay(date)} has begun already. ${fix}`, { field: "date" });
  }
  if (replace === symbol)
    throw new Refusal("bad-input", "Choose a constituent other than the parent.", { field: "replace" });
  if (option === "add-child-replacing" && replace === null)
    throw new Refusal("bad-input", "Choose the constituent that makes room for it.", { field: "replace" });
  return {
    securityId,
    matter,
    date,
    otherSymbol,
    option,
    replacedId: replace === null ? null : constituentId(index, replace, "replace"),
  };
}

function effectTable({ lines }: Effect, asOf: MarketDate): AnnouncementTable {
  const shares = (side: Effect["lines"][number]["before"]): string => (side ? formatNumber(side.indexShares) : "none");
  return {
    label: `Index shares, as they stand at the close of ${formatDate(asOf)}`,
    columns: ["Security", "Index shares before", "Index shares after"],
    textColumns: 1,
    rows: lines.map(({ symbol, before, after }) => [symbol, shares(before), shares(after)]),
  };
}

/** The committee's choice on a constituent's corporate action, or on a halted constituent. */
export const TREATMENT_MOTION: MotionRules<TreatmentTerms, TreatmentResult> = {
  terms,

  supersedes(reader, { market }, { indexSymbol, content }) {
    const topic = topicText({ stage: "intended", ...keyOfTreatment(market, content) });
    return announcementOnTopic({ indexSymbol, topic }, reader);
  },

  async calculate(index, request) {
    const { market, heading } = index;
    const asked = choiceOf(index, request);
    const effective = market.calendar.onOrAfter(asked.date);
    const basis: Basis = basisOn(index, effective);
    const close = storeClose(await latestClose(index));
    const options = compareTreatments(basis, close, asked);
    const { security, action } = subjectOf(basis, asked);
    const chosen = options.find(({ option }) => option === asked.option);
    if (!chosen || chosen.effect.problem)
      throw new Refusal("bad-input", chosen?.effect.problem ?? "That option is not open here.", { field: "option" });

    const choice = { ...asked, replacedId: asked.option === "add-child-replacing" ? asked.replacedId : null };
    const lastClose = formatDate(security.lastClose(close.date)?.date ?? close.date);
    const what = action ? describeActionInFull(action) : `${request.symbol} is halted, and last closed on ${lastClose}`;
    const how = `${OPTION_NAMES[choice.option].toLowerCase().replace(/^do /, "")}${choice.replacedId ? `, ${request.replace}` : ""}`;
    const name = ACTION_NAMES[choice.matter].toLowerCase();
    const departs = !isCommitteeChoice(basis.edition, choice.matter) && !chosen.isDefault;
    return {
      effective,
      noticeDue: announcementDate(market.calendar, basis.edition, heading.today, effective),
      topic: treatmentTopic(choice),
      wording: {
        title: `The ${name} of ${nameAndSymbol(security.refOn(close.date))} in ${heading.symbol}`,
        headline: `${what}. Before the open on ${formatLongDay(effective)}, ${heading.symbol} will ${how}`,
        paragraphs: [describeTreatment(action, choice.option)],
        tables: [effectTable(chosen.effect, close.date)],
      },
      facts: { "What happens": what },
      result: { close, choice, options },
      departures: departs ? [`The rulebook leaves the committee no choice on a ${name}.`] : [],
      suggestedReason: action ? "" : `${request.symbol} has not traded since ${lastClose}.`,
    };
  },

  replay({ market, rulebook }, { result, request, effective }) {
    const basis = { market, edition: editionOn(rulebook, effective), assumptions: {} };
    const { replace } = request.terms;
    const replacedId = replace === null ? null : market.require(replace, result.close.date).id;
    return { result: { ...result, options: compareTreatments(basis, result.close, { ...result.choice, replacedId }) } };
  },
};
