import { counted } from "@/lib/core/format";
import type { Problem } from "@/lib/core/problems";
import type { Question } from "./choices";

const MOST_LISTED = 200;
const MOST_COUNTED = 10_000;
const LONGEST_QUOTED = 60;

/** A problem and its remedy, with no row or column yet. */
export class Fault {
  constructor(
    readonly message: string,
    readonly cure: string,
    readonly asks?: Question,
  ) {}
}

export type Place = Pick<Problem, "row" | "column">;

/** A value from the file, fit to stand in a one-line message. */
export function quoted(value: string): string {
  const shown = value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}…` : value;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]/gu, " ")}"`;
}

/** Counts every finding but keeps only the first, since a wrong column can spoil millions of rows. */
class Findings {
  count = 0;
  private readonly kept = new Map<string, Problem>();
  private readonly asked = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly noun: string,
  ) {}

  /** Whether there are so many findings that reading should stop. */
  get overflowing(): boolean {
    return this.count >= MOST_COUNTED;
  }

  add(place: Place, { message, cure, asks }: Fault): void {
    const { file, sheet, questions } = this.report;
    if (asks) {
      // One answer settles every cell of the column.
      if (this.asked.has(`${asks} ${place.column}`)) return;
      this.asked.add(`${asks} ${place.column}`);
      questions.add(asks);
    }
    if (this.count < MOST_LISTED) {
      const problem = {
        file,
        ...place,
        message: sheet === null ? message : `Sheet ${quoted(sheet)}: ${message}`,
        cure,
      };
      const key = JSON.stringify(problem);
      // A file of several kinds is gone through once for each.
      if (this.kept.has(key)) return;
      this.kept.set(key, problem);
    }
    this.count += 1;
  }

  list(): Problem[] {
    const inOrder = [...this.kept.values()].sort((left, right) => (left.row ?? 0) - (right.row ?? 0));
    if (this.count <= MOST_LISTED) return inOrder;
    const more = `${this.overflowing ? "at least " : ""}${counted(this.count - MOST_LISTED, `more ${this.noun}`)}`;
    return [
      ...inOrder,
      { file: this.report.file, message: `The file has ${more}.`, cure: "Fix those above and read it again." },
    ];
  }
}

export class Report {
  readonly problems = new Findings(this, "problem");
  readonly warnings = new Findings(this, "warning");
  readonly questions = new Set<Question>();
  /** The sheet being read, where a workbook has several with tables. */
  sheet: string | null = null;

  constructor(readonly file: string) {}
}
