import { besideLabel, capitalise, formatDate, formatLimit, inWords, listed, monthName } from "@/lib/core/format";
import { describeCheck } from "../checks/describe-check";
import { measureHeading } from "../replacement/measures";
import type { CheckRule } from "../rulebook/check-schema";
import { describeIntraday } from "../rulebook/intraday-schema";
import type { Cited } from "../rulebook/rule-schema";
import type { DateRule } from "../rulebook/schedule-schema";
import type { Edition, Replacement } from "../rulebook/schema";
import type { Screen } from "../rulebook/screen-schema";
import { describeCondition } from "../screens/describe-condition";
import { describeGroupStep, describePlaces } from "../selection/describe-selection";
import { describeStage } from "../weighting/describe-stage";
import { describeMaintenance } from "./describe-maintenance";

export interface RuleInWords extends Cited {
  /** Unique in its edition. */
  key: string;
  label: string;
  text: string;
}

export interface RuleSection {
  title: string;
  rules: RuleInWords[];
}

const ORDINALS: Record<number, string> = { 1: "first", 2: "second", 3: "third", 4: "fourth", [-1]: "last" };
const tradingDays = (count: number): string => `${inWords(count)} trading day${count === 1 ? "" : "s"}`;

function describeDate({ from, months, sameDayMonths, backTo, tradingDays: days }: DateRule): string {
  const side = (offset: number): string => (offset < 0 ? "before" : "after");
  const distance = Math.abs(months) === 1 ? "" : `${inWords(Math.abs(months))} months `;
  const month = months === 0 ? "" : ` of the month ${distance}${side(months)}`;
  const day = typeof from === "string" ? "last trading day" : `${ORDINALS[from.nth]} ${capitalise(from.weekday)}`;
  const anchor = typeof from === "string" && from !== "month-end" ? `the ${from} date` : `the ${day}${month}`;
  const moved = sameDayMonths
    ? `the same day ${inWords(Math.abs(sameDayMonths))} month${Math.abs(sameDayMonths) === 1 ? "" : "s"} ${side(sameDayMonths)} ${anchor}`
    : anchor;
  const start = backTo ? `the last ${capitalise(backTo)} on or before ${moved}` : moved;
  return days === 0 ? start : `${tradingDays(Math.abs(days))} ${side(days)} ${start}`;
}

function rule(
  key: string,
  label: string,
  { source, readings }: Cited,
  ...sentences: (string | false | undefined)[]
): RuleInWords {
  return { key, label, source, readings, text: sentences.filter(Boolean).join(" ") };
}

const screenRules = (prefix: string, screens: Screen[]): RuleInWords[] =>
  screens.map((screen) =>
    rule(
      `${prefix}-${screen.id}`,
      screen.label,
      screen,
      `${besideLabel(screen.label, capitalise(describeCondition(screen)))}.`,
      screen.onFailure === "alert" && "Otherwise the committee is alerted.",
    ),
  );

const checkRules = (prefix: string, checks: CheckRule[]): RuleInWords[] =>
  checks.map((check) => rule(`${prefix}-${check.id}`, check.label, check, describeCheck(check)));

function issuerRules({ onePerIssuer, replacement }: Edition): RuleInWords[] {
  if (!onePerIssuer) return [];
  const text = `${replacement ? "No security of its issuer may be in the index, the one being removed included. " : ""}Of an issuer's securities, the one with the highest traded value over ${inWords(onePerIssuer.tradedValueMonths)} months is the candidate.`;
  return [rule(`entry-${onePerIssuer.id}`, onePerIssuer.label, onePerIssuer, text)];
}

function rankingRule(replacement: Replacement): RuleInWords {
  const measures = listed(replacement.rankBy.map((measure) => measureHeading(measure).label.toLowerCase()));
  const day = replacement.rankedOn === "review-date" ? "the review date" : "the last trading day of the month before";
  return rule(
    "walk",
    "The walk",
    replacement,
    `A deleted member ${replacement.afterDeletion === "must-replace" ? "must" : "may"} be replaced.`,
    `Eligible securities are ranked from the smallest on ${measures}, as of ${day}, and tried by the sum of their ranks, highest first.`,
    replacement.sameGroupFirst && "Those in the deleted member's sector come before all others.",
    "The first that passes every test is selected.",
  );
}

function scheduleRules({ schedule, selection }: Edition): RuleInWords[] {
  if (!schedule) return [];
  return [
    rule(
      "schedule",
      "Dates",
      schedule,
      `${selection ? "Reviewed" : "Rebalanced"} in ${listed(schedule.months.map(monthName), "and", 12)}.`,
      `The reference date is ${describeDate(schedule.reference)}, and weights are set on ${describeDate(schedule.weighting)}.`,
      `It takes effect before the open ${describeDate(schedule.effective)}, and is announced ${describeDate(schedule.announcement)}.`,
    ),
  ];
}

function weightingRule({ weighting }: Edition): RuleInWords {
  const counts = weighting.sharesOn ? `, with the share counts of ${describeDate(weighting.sharesOn)}` : "";
  return rule(
    "weighting",
    "Weights",
    weighting,
    weighting.by === "equal" ? "Weights are equal within a tier." : `Weights start from market caps${counts}.`,
    ...weighting.stages.map(describeStage),
    weighting.notional === "index-value" &&
      `Index shares keep the index's market value, which is ${formatLimit(weighting.launchNotional, "money")} at launch.`,
    weighting.wholeShares && "They are rounded to whole shares.",
  );
}

function selectionRules({ selection, schedule }: Edition): RuleInWords[] {
  if (!selection) return [];
  const { largest, leavers, group, model, seats } = selection;
  return [
    rule(
      "selection",
      "Universe",
      selection,
      schedule
        ? "Members are chosen afresh at each review."
        : "Members and share counts are brought up to date each evening, for the next open.",
      `The universe is ${largest ? `the ${inWords(largest)} largest` : "all"} that pass the screens.`,
      leavers === "drop" && "Any that are delisted by the weighting date are left out.",
    ),
    ...group.map((step) => rule(`group-${step.id}`, step.label, step, `${describeGroupStep(step)}.`)),
    ...(model
      ? [
          rule(
            "model",
            "Model score",
            model,
            "An imported model score is used where the data has one.",
            `Otherwise an open model, which is not the provider's, averages z-scores within each sector, clipped at ${model.clipAt}, into five superfactors.`,
          ),
        ]
      : []),
    rule("seats", "Seats", seats, describePlaces(selection)),
  ];
}

function maintenanceRules(edition: Edition): RuleInWords[] {
  const { changes, levels, from } = edition;
  return [
    rule(
      "changes",
      "Unscheduled changes",
      changes,
      `By default the notice is due after ${tradingDays(changes.noticeAfterTradingDays)}, and the change takes effect ${tradingDays(changes.effectiveAfterTradingDays)} later.`,
      changes.freeze !== "none" &&
        "From a rebalance's reference date to its effective date, only actions with an ex-date change the index.",
      changes.bulletin !== undefined && `A bulletin of corporate actions is due each ${capitalise(changes.bulletin)}.`,
    ),
    rule(
      "levels",
      "Levels",
      levels,
      "The divisor keeps the level continuous through every change.",
      levels.spinOff === "add-child"
        ? "A spun-off company joins the index."
        : "A spun-off company does not join; its value comes off the parent's price.",
      `Total return reinvests dividends on the ex-date, and net return withholds ${formatLimit(levels.withholding, "share")} of them.`,
      ...Object.entries(levels.withholdingByCountry).map(
        ([country, rate]) => `For companies of ${country}, it withholds ${formatLimit(rate, "share")}.`,
      ),
    ),
    ...(edition.intraday
      ? [rule("intraday", "During the day", edition.intraday, describeIntraday(edition.intraday))]
      : []),
    rule("maintenance", "Between reviews", edition.maintenance, ...describeMaintenance(edition)),
    rule(
      "edition",
      "Edition",
      edition,
      from ? `In force from ${formatDate(from)}.` : "In force until the next edition.",
    ),
  ];
}

/** An edition in plain words, from the settings that the engine runs. `verify` compares them, so they cannot change. */
export function describeEdition(edition: Edition): RuleSection[] {
  const { replacement, selection } = edition;
  return [
    { title: "To enter", rules: [...screenRules("entry", edition.entry), ...issuerRules(edition)] },
    { title: "To stay in", rules: screenRules("staying", edition.stayingIn) },
    { title: "To stay in at a review", rules: screenRules("member", selection?.memberScreens ?? []) },
    { title: "Choosing the members", rules: selectionRules(edition) },
    {
      title: "Replacing a member",
      rules: replacement ? [rankingRule(replacement), ...checkRules("replacement", replacement.tests)] : [],
    },
    { title: "Rebalancing", rules: [...scheduleRules(edition), weightingRule(edition)] },
    { title: "Continuing tests", rules: checkRules("continuing", edition.tests) },
    { title: "Maintenance", rules: maintenanceRules(edition) },
  ].filter(({ rules }) => rules.length > 0);
}
