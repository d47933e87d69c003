import { counted } from "@/lib/core/format-text";
import type { Problem } from "@/lib/core/problems";

const MOST_LISTED = 200;
const LONGEST_QUOTED = 60;

/** What is wrong and what to do, before it is known where. */
export class Fault {
  constructor(
    readonly message: string,
    readonly cure: string,
  ) {}
}

export type Place = Pick<Problem, "row" | "column">;

/** A value from the file, fit to stand in a one-line message. */
export function quoted(value: string): string {
  const shown = value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}…` : value;
  return `"${shown.replace(/\p{Cc}/gu, " ")}"`;
}

/** Counts every finding but keeps only the first, since a wrong column can spoil millions of rows. */
class Findings {
  count = 0;
  private readonly kept: Problem[] = [];

  constructor(
    private readonly file: string,
    private readonly noun: string,
  ) {}

  add(place: Place, { message, cure }: Fault): void {
    this.count += 1;
    if (this.count <= MOST_LISTED) this.kept.push({ file: this.file, ...place, message, cure });
  }

  list(): Problem[] {
    const inOrder = this.kept.toSorted((left, right) => (left.row ?? 0) - (right.row ?? 0));
    if (this.count <= MOST_LISTED) return inOrder;
    const message = `The file has ${counted(this.count - MOST_LISTED, `more ${this.noun}`)}.`;
    return [...inOrder, { file: this.file, message, cure: "Mend those above and read it again." }];
  }
}

export class Report {
  readonly problems: Findings;
  readonly warnings: Findings;

  constructor(file: string) {
    this.problems = new Findings(file, "problem");
    this.warnings = new Findings(file, "warning");
  }
}
