import { formatDate } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import { replacementOf } from "@/lib/engine/rulebook/editions";
import type { ConstituentsResult } from "@/lib/records/proposal-content";
import { conditionColumns } from "./condition-columns";
import type { ConstituentsSheet } from "./constituents-sheet";
import type { Staying } from "./replacement-sheet";
import { engine, FORMATS, formula, input, quoted, text } from "./sheet-table";
import { TOLERANCE, type Workbook } from "./workbook";

export const NEWCOMER = "For a newcomer. ";

/** Ranks and scores, and the index checked with each candidate in turn. */
export function rankingSheet(
  book: Workbook,
  ranking: NonNullable<ConstituentsResult["walk"]>,
  staying: Staying,
  constituentsSheet: () => ConstituentsSheet,
): void {
  if (ranking.candidates.length === 0) return;
  const { market, edition } = book.basis;
  const { equalValues, tests } = replacementOf(edition);
  const sheet = book.table(
    "Ranking",
    "Candidate ranking",
    [
      `Measured on ${formatDate(ranking.rankedOn)}, and ranked from the smallest, which is 1. The score is the sum of the ranks.`,
      `Candidates stand in the order tried: ${ranking.group ? `those in ${ranking.group} first, and then ` : ""}by score. The first that passes every check is selected.`,
    ],
    ranking.candidates.map((candidate) => ({ ...candidate, security: market.byId(candidate.id) })),
  );
  const symbol = sheet.add("Symbol", (row) => text(row.symbol));
  sheet.add("Name", ({ name }) => text(name), { width: 36 });
  if (ranking.group) sheet.add("In that group", ({ sameGroup }) => text(sameGroup ? "Yes" : "No"));
  const ranks = ranking.measures.map(({ label, unit }, at) => {
    const { at: own, range } = sheet.add(label, ({ measures }) => input(measures[at]?.value ?? null), {
      format: FORMATS[unit],
    });
    const shared = (row: number): string => (equalValues === "mean-rank" ? `+(COUNTIF(${range},${own(row)})-1)/2` : "");
    return sheet.add("Rank", (_, row) => formula(`RANK(${own(row)},${range},1)${shared(row)}`), {
      format: FORMATS.plain,
      width: 7,
    });
  });
  const score = sheet.add("Score", (_, row) => formula(ranks.map(({ at }) => at(row)).join("+")), {
    format: FORMATS.plain,
    width: 8,
  });
  const brings = sheet.add(`Market cap on ${formatDate(ranking.date)}`, (row) => input(row.brings), {
    format: FORMATS.money,
  });
  const total = sheet.add("Index's value with it", (_, row) => formula(`${staying.value.total}+${brings.at(row)}`), {
    format: FORMATS.money,
  });

  const checked = tests.map((check, at) => {
    const checkOf = (row: number): (typeof ranking.candidates)[number]["checks"][number] =>
      defined(ranking.candidates[row]?.checks[at], "a candidate's check");
    if (check.step !== "top-weight" && check.step !== "exposure") {
      const outcome = sheet.add(`${check.label}, by the engine`, (_, row) =>
        text(checkOf(row).status === "pass" ? "Pass" : "Breach"),
      );
      return { passes: (row: number) => `${outcome.at(row)}="Pass"`, gap: () => "0" };
    }
    let partOf: (row: number) => string;
    if (check.step === "top-weight") {
      const count = book.setting(`${NEWCOMER}${check.label}: how many of the heaviest`, check.count, FORMATS.count);
      const heaviest = (comparison: string): string =>
        `SUMPRODUCT((${staying.place.range}${comparison}${count})*${staying.value.range})`;
      partOf = (row) => `MAX(${heaviest("<=")},${heaviest("<")}+${brings.at(row)})`;
    } else {
      const constituents = constituentsSheet();
      const inside = constituents.meeting(check.label, check.outside);
      const kept = constituents.table.add(
        `${check.label}: value that stays`,
        ({ security }, row) =>
          formula(
            `(1-${inside.at(row)})*${staying.value.at(staying.ids.findIndex((id) => market.byId(id) === security))}`,
          ),
        { format: FORMATS.money, summed: true },
      );
      const meets = conditionColumns(book, sheet, { label: check.label, condition: check.outside, date: ranking.date });
      partOf = (row) => `(${kept.total}+(1-${meets.at(row)})*${brings.at(row)})`;
    }
    const limit = book.setting(`${NEWCOMER}${check.label}: limit`, check.atMost, FORMATS.share);
    const value = sheet.add(check.label, (_, row) => formula(`${partOf(row)}/${total.at(row)}`), {
      format: FORMATS.share,
    });
    return {
      passes: (row: number) => `ROUND(${value.at(row)},11)<=${limit}`,
      gap: (row: number) => `ABS(${value.at(row)}-${checkOf(row).value})`,
    };
  });

  const passesAll = (row: number): string =>
    checked.length > 0 ? `AND(${checked.map(({ passes }) => passes(row)).join()})` : "1";
  const passes = sheet.add("Passes", (_, row) => formula(`IF(${passesAll(row)},"Yes","No")`));
  const theirs = sheet.add("Engine's score", (row) => engine(row.score), { format: FORMATS.plain });
  const gapOf = (row: number): string =>
    [`ABS(${score.at(row)}-${theirs.at(row)})`, ...checked.map(({ gap }) => gap(row))].join("+");
  const gap = sheet.add("Difference from the engine", (_, row) => formula(gapOf(row)), { format: FORMATS.gap });
  const first = `IF(COUNTIF(${passes.range},"Yes")>0,INDEX(${symbol.range},MATCH("Yes",${passes.range},0)),"Nobody")`;
  book.results.push({ what: "Selected by the ranking", cell: formula(first) });
  book.agreements.push({
    what: "Candidate ranking: scores, checks and who is selected",
    holds: `AND(MAX(${gap.range})<${TOLERANCE},${first}=${quoted(ranking.selected ?? "Nobody")})`,
  });
}
