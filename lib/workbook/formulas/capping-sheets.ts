import type { Stage } from "@/lib/engine/rulebook/schema";
import type { StageExplanation, TargetConstituent } from "@/lib/engine/weighting/weight-constituents";
import { FORMATS, formula, text, type ColumnRef } from "./sheet-table";
import { TOLERANCE, type Workbook } from "./workbook";

/** So that other inputs, which may need more rounds, still settle. */
const SPARE_ROUNDS = 3;

const LINES = {
  factor: "Factor: what is left / the free constituents' weight",
  over: "Over the cap, in all",
  under: "Under the floor, in all",
};

interface StageInput {
  members: TargetConstituent[];
  /** The weight that each constituent brings to the stage, and its place by market cap. */
  weightAt: (row: number) => string;
  placeAt: (row: number) => string;
}

function heldAtFirst(
  book: Workbook,
  label: string,
  stage: Stage,
  floor: string | null,
  weight: string,
  place: string,
): string {
  const { largestKeep, largestHeldAt, floorRule } = stage;
  const pinned = floor && floorRule === "pinned" ? `IF(ROUND(${weight},13)<=${floor},${floor},0)` : "0";
  if (largestKeep) {
    const count = book.setting(`${label}how many of the largest keep their weight`, largestKeep, FORMATS.count);
    return `IF(${place}<=${count},${weight},${pinned})`;
  }
  if (!largestHeldAt) return pinned;
  const count = book.setting(
    `${label}how many of the largest may be held above the cap`,
    largestHeldAt.count,
    FORMATS.count,
  );
  const held = book.setting(`${label}their weight, if they start at it or above`, largestHeldAt.weight, FORMATS.share);
  return `IF(AND(${place}<=${count},ROUND(${weight},13)>=${held}),${held},${pinned})`;
}

/**
 * One stage, round by round. No round is copied from the engine: each finds the weights that are past a limit. It gives
 * the column of the stage's final weights.
 */
export function cappingSheet(
  book: Workbook,
  { stage, explanation, number }: { stage: Stage; explanation: StageExplanation; number: number | null },
  { members, weightAt, placeAt }: StageInput,
): ColumnRef {
  const title = number === null ? "Capping" : `Capping, stage ${number}`;
  const label = `${title}: `;
  // The explanation's cap is the rulebook's, or the one that the committee allowed instead.
  const cap = book.setting(`${label}cap`, explanation.cap, FORMATS.share);
  const floor = explanation.floor ? book.setting(`${label}floor`, explanation.floor, FORMATS.share) : null;
  const sheet = book.table(
    `Capping${number ?? ""}`,
    title,
    [
      explanation.rule,
      `Each round holds those that are over the cap${floor ? ", or those under the floor if they miss by more in all," : ""} and shares what is left among the rest in proportion.`,
      `The last ${SPARE_ROUNDS} rounds are spare, for other inputs than these.`,
    ],
    members,
    [LINES.factor, LINES.over, ...(floor ? [LINES.under] : [])],
  );
  sheet.add("Symbol", ({ symbol }) => text(symbol), { width: 42 });
  const start = sheet.add("Weight before", (_, row) => formula(weightAt(row)), { format: FORMATS.share, summed: true });
  const heldOptions = { format: FORMATS.held, summed: true } as const;
  const share = (heading: string, held: ColumnRef): ColumnRef => {
    const factor = sheet.next().above(LINES.factor);
    const [isFree, cell] = [`(${held.range}=0)`, held.at];
    const free = `SUMPRODUCT(${isFree}*${start.range})`;
    return sheet.add(heading, (_, row) => formula(`IF(${cell(row)}>0,${cell(row)},${start.at(row)}*${factor})`), {
      format: FORMATS.share,
      summed: true,
      above: ({ range }) => ({
        [LINES.factor]: { formula: `IF(${free}>0,(1-${held.total})/${free},0)`, format: FORMATS.factor },
        [LINES.over]: formula(`SUMPRODUCT(${isFree}*(${range}>${cap})*(${range}-${cap}))`),
        [LINES.under]: formula(`SUMPRODUCT(${isFree}*(${range}<${floor})*(${floor}-${range}))`),
      }),
    });
  };

  let held = sheet.add(
    "Held from the start",
    (_, row) => formula(heldAtFirst(book, label, stage, floor, start.at(row), placeAt(row))),
    heldOptions,
  );
  let weights = share("Weight", held);
  for (let round = 1; round <= explanation.rounds.length + SPARE_ROUNDS; round += 1) {
    const [before, { at, above }] = [held, weights];
    const limitOf = (row: number): string => {
      const capped = `IF(${at(row)}>${cap},${cap},0)`;
      return floor
        ? `IF(${above(LINES.over)}>=${above(LINES.under)},${capped},IF(${at(row)}<${floor},${floor},0))`
        : capped;
    };
    held = sheet.add(
      `Round ${round}: held at`,
      (_, row) => formula(`IF(${before.at(row)}>0,${before.at(row)},${limitOf(row)})`),
      heldOptions,
    );
    weights = share(`Round ${round}: weight`, held);
  }
  const misses = [LINES.over, ...(floor ? [LINES.under] : [])].map(weights.above).join("+");
  book.agreements.push({
    what: `${title} settles, and its weights add to 100%`,
    holds: `${misses}+ABS(${weights.total}-1)<${TOLERANCE}`,
  });
  return weights;
}
