import type { CheckRule, CheckRuleOf } from "@/lib/engine/rulebook/check-schema";
import type { ConstituentsSheet } from "./constituents-sheet";
import { FORMATS, formula } from "./sheet-table";
import type { Workbook } from "./workbook";

export interface CheckFormulas {
  value: string;
  limit: string;
  /** Where passing is more than the value against the limit. */
  passes?: string;
}

function constituentCount(book: Workbook, label: string, check: CheckRuleOf<"count">, count: string): CheckFormulas {
  const { parts, of } = check.changeUnder;
  const baseline = book.setting(`${label}: the baseline`, book.content.base.baselineCount, FORMATS.count);
  const least = book.setting(`${label}: the minimum`, check.atLeast, FORMATS.count);
  const change = book.derived(
    `${label}: the largest change allowed`,
    formula(`ROUNDUP(${baseline}*${parts}/${of},0)-1`),
    FORMATS.count,
  );
  const fewest = book.derived(`${label}: the fewest`, formula(`MAX(${least},${baseline}-${change})`), FORMATS.count);
  const most = book.derived(`${label}: the most`, formula(`${baseline}+${change}`), FORMATS.count);
  return {
    value: count,
    limit: `IF(OR(${count}<${fewest},${count}-${fewest}<=${most}-${count}),${fewest},${most})`,
    passes: `AND(${count}>=${fewest},${count}<=${most})`,
  };
}

/** The constituent with the least headroom gives the value and the limit. */
function volumeFloor(
  book: Workbook,
  label: string,
  check: CheckRuleOf<"volume-floor">,
  constituents: ConstituentsSheet,
): CheckFormulas {
  const { table, weight, place } = constituents;
  const floor = book.setting(`${label}: shares in each month`, check.atLeast, FORMATS.count);
  const lightest = book.setting(
    `${label}: the lightest, weighing together at most`,
    check.lightest.weighing,
    FORMATS.share,
  );
  const lower = book.setting(`${label}: shares in each month, for those`, check.lightest.atLeast, FORMATS.count);
  const volumes = constituents.volumesOver(check.months);
  const lowest = table.add("Lowest month", (_, row) => formula(`MIN(${volumes(row)})`), { format: FORMATS.count });
  const tail = table.add(
    "Weight with all lighter ones",
    (_, row) => formula(`SUMPRODUCT((${place.range}>=${place.at(row)})*${weight.range})`),
    { format: FORMATS.share },
  );
  const own = table.add(
    "Its floor",
    (_, row) => formula(`IF(ROUND(${tail.at(row)},11)<=${lightest},${lower},${floor})`),
    { format: FORMATS.count },
  );
  const spare = table.add("Lowest month / floor", (_, row) => formula(`${lowest.at(row)}/${own.at(row)}`), {
    format: FORMATS.shares,
    width: 13,
  });
  // Of several with equally little headroom, the lightest.
  const last = table.add(
    "Place, if the weakest",
    (_, row) => formula(`IF(${spare.at(row)}=MIN(${spare.range}),${place.at(row)},"")`),
    { format: FORMATS.count },
  );
  const weakest = `MATCH(MAX(${last.range}),${place.range},0)`;
  return { value: `INDEX(${lowest.range},${weakest})`, limit: `INDEX(${own.range},${weakest})` };
}

function topVolume(
  book: Workbook,
  label: string,
  check: CheckRuleOf<"top-volume">,
  constituents: ConstituentsSheet,
): CheckFormulas {
  const { table, weight, place } = constituents;
  const most = book.setting(`${label}: how many at most`, check.heaviest.count, FORMATS.count);
  const share = book.setting(`${label}: or this share of the count`, check.heaviest.orShareOfCount, FORMATS.share);
  const checked = book.derived(
    `${label}: how many are checked`,
    formula(`MIN(${most},ROUNDUP(ROUND(${share}*COUNT(${weight.range}),9),0))`),
    FORMATS.count,
  );
  const volumes = constituents.volumesOver(check.months);
  const average = table.add(
    "Monthly average, of the heaviest",
    (_, row) => formula(`IF(${place.at(row)}<=${checked},AVERAGE(${volumes(row)}),"")`),
    { format: FORMATS.count, width: 16 },
  );
  return {
    value: `MIN(${average.range})`,
    limit: book.setting(`${label}: shares a month`, check.atLeast, FORMATS.count),
  };
}

/** `label` tells an addition's check from the whole index's check of the same name. */
export function checkFormulas(
  book: Workbook,
  label: string,
  check: CheckRule,
  constituents: ConstituentsSheet,
): CheckFormulas {
  const { weight, place } = constituents;
  const count = `COUNT(${weight.range})`;
  const limit = (figure: string): string => book.setting(`${label}: limit`, figure, FORMATS.share);
  switch (check.step) {
    case "top-weight": {
      const heaviest = book.setting(`${label}: how many of the heaviest`, check.count, FORMATS.count);
      return { value: `SUMPRODUCT((${place.range}<=${heaviest})*${weight.range})`, limit: limit(check.atMost) };
    }
    case "exposure":
      return {
        value: `SUMPRODUCT((${constituents.meeting(check.label, check.outside).range}=0)*${weight.range})`,
        limit: limit(check.atMost),
      };
    case "coverage": {
      const { range } = constituents.meeting(check.label, check.meeting);
      return {
        value: check.by === "weight" ? `SUMPRODUCT(${range}*${weight.range})` : `AVERAGE(${range})`,
        limit: limit(check.atLeast),
      };
    }
    case "count":
      return constituentCount(book, label, check, count);
    case "volume-floor":
      return volumeFloor(book, label, check, constituents);
    case "top-volume":
      return topVolume(book, label, check, constituents);
  }
}
