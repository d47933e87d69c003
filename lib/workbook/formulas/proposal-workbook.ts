import { monthOf, type MarketDate } from "@/lib/core/market-date";
import type { Basis } from "@/lib/engine/basis";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalHeadline } from "@/lib/records/proposal-kinds";
import type { Cell, Worksheet } from "../write-xlsx";
import { checksSheet } from "./checks-sheet";
import { ConstituentsSheet } from "./constituents-sheet";
import { calculateWorkbook } from "./evaluate";
import { NEWCOMER, rankingSheet } from "./ranking-sheet";
import { rebalanceSheets } from "./rebalance-sheets";
import { replacementSheet } from "./replacement-sheet";
import { FORMATS, formula, text } from "./sheet-table";
import { TOLERANCE, Workbook, type Outcome } from "./workbook";

const VERDICTS = { agrees: "Agrees", differs: "Differs" } as const;

/** What the record says of the proposal, beside its content. */
export interface WorkbookFacts {
  state: string;
  /** The date that holds, after any postponement. */
  effective: MarketDate;
  confidential: boolean;
  sample: boolean;
  revision: number;
  contentHash: string;
}

const GUIDE = [
  "Blue figures are inputs: the data and the rules as the proposal pinned them. Black ones are formulas. Grey ones are the engine's own results.",
  "Change a blue figure, and the rest follows. The workbook then differs from the engine, as it should.",
  "A spreadsheet carries 15 digits and the engine 34, so figures agree when they are within one part in a billion.",
];

function writeCalculation(book: Workbook): Outcome {
  const { result } = book.content;
  const { market, edition } = book.basis;
  let constituents: ConstituentsSheet | undefined;
  if (result.subject === "rebalance") {
    const outcome = rebalanceSheets(book, result);
    const reviewMonth = monthOf(market.calendar.shift(outcome.date, 1));
    checksSheet(
      book,
      [{ prefix: "", tests: edition.tests, checks: result.checks }],
      () => new ConstituentsSheet(book, outcome, reviewMonth),
    );
    return outcome;
  }
  const outcome = replacementSheet(book, result);
  const constituentsSheet = (): ConstituentsSheet =>
    (constituents ??= new ConstituentsSheet(book, outcome, monthOf(outcome.date)));
  if (result.walk) rankingSheet(book, result.walk, outcome.staying, constituentsSheet);
  const own = { prefix: NEWCOMER, tests: edition.replacement?.tests ?? [], checks: result.added ? result.checks : [] };
  checksSheet(book, [own, { prefix: "", tests: edition.tests, checks: result.continuingAfter }], constituentsSheet);
  return outcome;
}

function summarySheet({ content, results, agreements }: Workbook, facts: WorkbookFacts): Worksheet {
  const { index, pins, request, departures, result } = content;
  const verdict = (holds: string): Cell => formula(`IF(${holds},"${VERDICTS.agrees}","${VERDICTS.differs}")`);
  const heading = (words: string): Cell[] => [
    { text: words, look: "heading" },
    { text: " ", look: "heading" },
  ];
  const note = (words: string): Cell[] => [{ text: words, look: "note" }];
  const left = (cell: Cell | null): Cell | null => cell && { look: "left", ...cell };
  const lines = (label: string, items: string[]): Worksheet["rows"] =>
    items.map((item, at) => [at === 0 ? text(label) : null, text(item)]);
  const rows: Worksheet["rows"] = [
    [{ text: proposalHeadline({ ...content, effective: facts.effective }), look: "title" }],
    ...(facts.confidential ? [[{ text: "Confidential: this change is not announced.", look: "strong" as const }]] : []),
    ...(facts.sample ? [note("Sample data: every company and figure is invented.")] : []),
    ...(index.rehearsal ? [note("A rehearsal: nobody should trade on it.")] : []),
    [],
    heading("The proposal"),
    [text("Index"), text(`${index.symbol} · ${index.name}`)],
    [text("State"), text(`${facts.state}, revision ${facts.revision}`)],
    [text("Calculated as of"), left({ date: content.asOf })],
    [text("Effective before the open on"), left({ date: facts.effective })],
    ...(facts.effective === content.effective ? [] : [[text("First approved for"), left({ date: content.effective })]]),
    ...results.map(({ what, cell }) => [text(what), left(cell)]),
    ...lines("Reason", [request.reason]),
    ...lines("Departures from the rulebook", departures),
    ...lines("Judgment", request.judgment ? [request.judgment] : []),
    ...lines("Assumed for blanks", request.assumptions),
    ...lines("Warnings", result.warnings),
    [text("Versions"), text(`${pins.edition} edition, data ${pins.dataVersion}, engine ${pins.engineVersion}`)],
    [text("Content hash"), text(facts.contentHash)],
    [],
    heading("The formulas beside the engine"),
    ...agreements.map(({ what, holds }) => [text(what), verdict(holds)]),
  ];
  const checked = `B${rows.length - agreements.length + 1}:B${rows.length}`;
  rows.push(
    [
      { text: "In all", look: "total" },
      { ...verdict(`COUNTIF(${checked},"${VERDICTS.agrees}")=${agreements.length}`), look: "total" },
    ],
    [],
    ...GUIDE.map(note),
  );
  return { name: "Summary", rows, widths: [54, 100] };
}

/** A proposal's calculation as formulas, which a reviewer can follow and change. */
export function proposalWorkbook(content: ProposalContent, basis: Basis, facts: WorkbookFacts): Worksheet[] {
  const book = new Workbook(content, basis);
  const { turnover } = writeCalculation(book);
  book.results.push({ what: "One-way turnover", cell: { formula: turnover, format: FORMATS.share } });
  book.agreements.push({ what: "Turnover", holds: `ABS(${turnover}-${content.result.turnover})<${TOLERANCE}` });
  return calculateWorkbook([
    summarySheet(book, facts),
    ...book.tables.map((table) => table.toWorksheet()),
    ...book.settingsSheets(),
  ]);
}
