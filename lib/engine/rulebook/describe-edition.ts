import { formatDate, monthName } from "@/lib/core/format-date";
import { formatLimit } from "@/lib/core/format-number";
import { capitalise, inWords, listed } from "@/lib/core/format-text";
import { describeTest } from "../checks/describe-test";
import { describeCondition } from "../screens/describe-condition";
import { measureHeading } from "../selection/measures";
import { describeStage } from "../weighting/describe-stage";
import type { Cited } from "./rule-schema";
import type { DateRule } from "./schedule-schema";
import type { Edition } from "./schema";
import type { Screen } from "./screen-schema";
import type { Test } from "./test-schema";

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

function describeDate({ from, months, tradingDays: days }: DateRule): string {
  const side = (offset: number): string => (offset < 0 ? "before" : "after");
  const distance = Math.abs(months) === 1 ? "" : `${inWords(Math.abs(months))} months `;
  const month = months === 0 ? "" : ` of the month ${distance}${side(months)}`;
  const day = typeof from === "string" ? "last trading day" : `${ORDINALS[from.nth]} ${capitalise(from.weekday)}`;
  const anchor = typeof from === "string" && from !== "month-end" ? `the ${from} date` : `the ${day}${month}`;
  return days === 0 ? anchor : `${tradingDays(Math.abs(days))} ${side(days)} ${anchor}`;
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
      `${capitalise(describeCondition(screen))}.`,
      screen.onFailure === "alert" && "Otherwise the committee is alerted.",
    ),
  );

const testRules = (prefix: string, tests: Test[]): RuleInWords[] =>
  tests.map((test) => rule(`${prefix}-${test.id}`, test.label, test, describeTest(test)));

function issuerRules({ onePerIssuer }: Edition): RuleInWords[] {
  if (!onePerIssuer) return [];
  const text = `No security of its issuer may be in the index, the one being removed included. Of several, the one with the highest traded value over ${inWords(onePerIssuer.tradedValueMonths)} months is the candidate.`;
  return [rule(`entry-${onePerIssuer.id}`, onePerIssuer.label, onePerIssuer, text)];
}

function walkRule({ replacement }: Edition): RuleInWords {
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

function rebalanceRules({ schedule, weighting }: Edition): RuleInWords[] {
  return [
    rule(
      "schedule",
      "Dates",
      schedule,
      `Rebalanced in ${listed(schedule.months.map(monthName), "and", 12)}.`,
      `The reference date is ${describeDate(schedule.reference)}, and weights are set on ${describeDate(schedule.weighting)}.`,
      `It takes effect before the open ${describeDate(schedule.effective)}, and is announced ${describeDate(schedule.announcement)}.`,
    ),
    rule(
      "weighting",
      "Weights",
      weighting,
      `Weights start from market caps${weighting.sharesOn ? `, with the share counts of ${describeDate(weighting.sharesOn)}` : ""}.`,
      ...weighting.stages.map(describeStage),
    ),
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
    ),
    rule(
      "edition",
      "Edition",
      edition,
      from ? `In force from ${formatDate(from)}.` : "In force until the next edition.",
    ),
  ];
}

/** An edition in plain words, made from the same settings that the engine runs. */
export function describeEdition(edition: Edition): RuleSection[] {
  return [
    { title: "To enter", rules: [...screenRules("entry", edition.entry), ...issuerRules(edition)] },
    { title: "To stay in", rules: screenRules("staying", edition.stayingIn) },
    { title: "Replacing a member", rules: [walkRule(edition), ...testRules("replacement", edition.replacement.tests)] },
    { title: "Rebalancing", rules: rebalanceRules(edition) },
    { title: "Continuing tests", rules: testRules("continuing", edition.tests) },
    { title: "Maintenance", rules: maintenanceRules(edition) },
  ];
}
