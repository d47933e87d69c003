import { statementText } from "@/lib/records/statement";
import { subjectsIn } from "@/lib/server/decisions/announcements/planned-release";
import { openReleases } from "@/lib/server/decisions/announcements/set-releases";
import { loadIndices } from "@/lib/server/decisions/families/load-family";
import { draftStatement } from "@/lib/server/decisions/statements/draft-statement";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import { stored } from "@/lib/server/platform/results/stored-results";
import { recordTitles } from "@/lib/server/record/confidentiality/record-access";
import { isWoundUp } from "@/lib/server/record/indices/find-cessation";
import { launchedSymbols, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { DeskView, DueStatement, RoutineRow } from "@/lib/views/desk/desk";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { subjectOfDue } from "../today/announcement-tasks";
import { getToday } from "../today/get-today";

export async function draftOf(
  index: LoadedIndex,
  due: DueStatement,
): Promise<Pick<RoutineRow, "summary" | "contentHash">> {
  // A bulletin and a correction are read in full before they go out.
  if (due.corrects || due.kind === "bulletin") return { summary: null, contentHash: null };
  return stored(`draft ${subjectOfDue(due)}`, versionsOf(index), async () => {
    const { headline, paragraphs, contentHash } = statementText(await draftStatement(index, due.topic), false);
    return { summary: `${headline}. ${paragraphs[0]}`, contentHash };
  });
}

/** All that waits to be released. */
export async function getDesk(actor: Actor): Promise<DeskView> {
  authorise(actor, "read-pending");
  const { mine, others } = await getToday(actor);
  const tasks = [...mine, ...others];
  const indices = (await loadIndices(await launchedSymbols())).filter(({ heading }) => !isWoundUp(heading));
  const taken = new Set((await openReleases()).flatMap(({ subjects }) => subjectsIn(subjects)));
  const routine: RoutineRow[] = [];
  for (const due of await dueStatements(indices)) {
    const index = indices.find(({ record }) => record.symbol === due.indexSymbol);
    if (index && !taken.has(subjectOfDue(due))) routine.push({ ...due, ...(await draftOf(index, due)) });
  }
  const approved = tasks.filter(({ tag }) => tag === "To publish");
  const set = tasks.filter(({ key }) => key.startsWith("release "));
  await recordTitles(actor, [...approved, ...set], "under Announcements");
  return { approved, set, routine };
}
