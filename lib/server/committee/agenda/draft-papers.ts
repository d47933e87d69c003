import { counted, formatDay } from "@/lib/core/format";
import { loadIndices } from "@/lib/server/decisions/families/load-family";
import { isWoundUp } from "@/lib/server/record/indices/find-cessation";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { findMeetings } from "@/lib/server/record/meetings/meeting-rows";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { meetingAddress } from "@/lib/views/committee/meeting";
import { OPEN } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { groupFindings } from "../attention/group-findings";
import { statusesOf, type IndexStatus } from "../attention/index-status";
import { actionsPaper } from "./actions-paper";
import { candidatePapers } from "./candidate-papers";
import { methodologyPapers } from "./governance-papers";
import { marketPaper } from "./market-paper";
import { proposalPapers, type Drafted } from "./proposal-papers";

async function minutesPapers(): Promise<Drafted[]> {
  const meetings = await findMeetings({ states: ["ended"] });
  return meetings.map(({ id, title, date }) => ({
    key: `minutes ${id}`,
    paper: {
      kind: "minutes",
      title: `Minutes of ${formatDay(date)}`,
      paragraphs: [`The minutes of “${title}” wait for the approval of those who were there.`],
      tables: [],
      href: meetingAddress.minutes(id),
      proposals: [],
    },
  }));
}

function breachesPaper(statuses: IndexStatus[]): Drafted[] {
  const findings = groupFindings(statuses, "tests");
  if (findings.length === 0) return [];
  const rows = findings.map(({ title, tag, detail }) => [title, tag, detail]);
  const breaches = findings.filter(({ tone }) => tone === "breach").length;
  return [
    {
      key: "breaches",
      paper: {
        kind: "breaches",
        title: "Breaches and near-breaches",
        paragraphs: [
          `At the latest close, ${counted(breaches, "constraint check is", "constraint checks are")} in breach, and ${counted(rows.length - breaches, "more needs", "more need")} watching.`,
        ],
        tables: [{ label: "Constraint checks", columns: ["Check", "Outcome", "Detail"], textColumns: 3, rows }],
        href: findings.length === 1 ? (findings[0]?.href ?? null) : "/",
        proposals: [],
      },
    },
  ];
}

/** A paper on everything that is pending now, in the order of an agenda. */
export async function draftPapers(actor: Actor): Promise<Drafted[]> {
  const indices = (await loadIndices(await launchedSymbols())).filter(({ heading }) => !isWoundUp(heading));
  const open = await findProposals({ state: OPEN });
  const statuses = await statusesOf(indices, open);
  return [
    ...(await minutesPapers()),
    ...(await proposalPapers(actor, statuses)),
    ...(await actionsPaper(indices)),
    ...breachesPaper(statuses),
    ...(await candidatePapers(actor, indices)),
    ...(await marketPaper(indices)),
    ...(await methodologyPapers(indices)),
  ];
}
