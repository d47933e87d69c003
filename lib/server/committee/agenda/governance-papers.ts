import { counted, formatDay } from "@/lib/core/format";
import { consultationRecordOf } from "@/lib/server/decisions/consultations/consultation-records";
import { methodologySubjects } from "@/lib/server/publishing/methodology/methodology-reviews";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { Paper } from "@/lib/views/committee/meeting";
import { STANCES } from "@/lib/workflow/consultation";
import type { Drafted } from "./proposal-papers";

/** What the public said of a proposal, if it was asked. A printed pack travels, so it has no email addresses. */
export async function consultationPart(proposalId: string): Promise<Pick<Paper, "paragraphs" | "tables">> {
  const record = await consultationRecordOf(proposalId);
  if (!record) return { paragraphs: [], tables: [] };
  const { reference, isOpen, closesOn, responses } = record;
  const rows = responses.map(({ name, organisation, stance, text, isLate }) => [
    [name, organisation, isLate && "late"].filter(Boolean).join(", "),
    STANCES[stance],
    text,
  ]);
  return {
    paragraphs: [
      `Consultation ${reference} ${isOpen ? "closes" : "closed"} on ${formatDay(closesOn)}, and has ${counted(rows.length, "response")}.`,
    ],
    tables: [{ label: "Responses", columns: ["From", "View", "Response"], textColumns: 3, rows }],
  };
}

/** The annual reviews of a methodology that are near, or overdue. */
export async function methodologyPapers(indices: LoadedIndex[]): Promise<Drafted[]> {
  return (await methodologySubjects(indices))
    .filter(({ standing }) => standing !== "current")
    .map(({ subject, name, dueOn, standing, last }) => ({
      key: `methodology ${subject}`,
      paper: {
        kind: "methodology",
        title: `The annual methodology review of ${name}`,
        paragraphs: [
          `It ${standing === "overdue" ? "was" : "is"} due on ${formatDay(dueOn)}.`,
          last
            ? `The last, on ${formatDay(last.reviewedOn)}, found: ${last.findings}`
            : "There has been none since the launch.",
        ],
        tables: [],
        href: "/governance",
        proposals: [],
      },
    }));
}
