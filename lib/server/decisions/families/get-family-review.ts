import { formatMonth } from "@/lib/core/format";
import { earlier, type Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { editionOfReview, scheduleReview } from "@/lib/engine/calendar/schedule";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { proposedMonths } from "@/lib/server/record/proposals/proposal-records";
import { announcementsOf } from "@/lib/server/record/published/family-announcements";
import type { FamilyReviewView } from "@/lib/views/decisions/family";
import { withExceptions } from "@/lib/views/decisions/family-exceptions";
import { familyReviewSchema } from "@/lib/views/decisions/family-requests";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { familyIndices } from "./family-indices";
import { findFamily, loadIndices } from "./load-family";

const schema = familyReviewSchema.partial({ month: true });

/** A month's reconstitution of a family. Without a month, the soonest that any of its indices owes. */
export async function getFamilyReview(
  actor: Actor,
  input: { family: string; month?: Month },
): Promise<FamilyReviewView> {
  const query = validate(schema, input);
  authorise(actor, "read-pending");
  const { name, symbols } = await findFamily(query.family);
  const indices = await loadIndices(symbols);
  const owed = indices.flatMap((index) => owedSchedule(index)[0] ?? []);
  const next = owed.map((review) => review.month).sort();
  const recorded = await proposedMonths(symbols);
  const month = query.month ?? next[0];
  if (!month)
    throw new Refusal(
      "not-found",
      `The ${name} indices have no scheduled reconstitutions. Open each from the list of indices.`,
    );

  const rows = await familyIndices(actor, indices, month);
  const first = indices.find(({ record }) => record.symbol === rows[0]?.symbol);
  if (!first)
    throw new Refusal(
      "not-found",
      `${name} has no reconstitution in ${formatMonth(month)}. Open the family from the list of indices, and choose a month there.`,
    );
  const proposalIds = rows.flatMap(({ proposal }) => proposal?.id ?? []);
  await recordAccess(actor, proposalIds, "viewed", "The family’s reconstitution");
  const { market, rules } = first;
  const owedNow = owed.filter((review) => review.month === month);
  const closedThrough = indices.map(({ record }) => record.closedThrough).reduce(earlier);
  return {
    family: name,
    month,
    months: [...new Set([month, ...next, ...recorded])].sort(),
    // A later date is the family's only where every index was given one.
    dates:
      owedNow.find(({ movedFrom }) => !movedFrom) ??
      owedNow[0] ??
      scheduleReview(market.calendar, editionOfReview(rules.rulebook, month), month),
    closedThrough,
    nextDay: market.calendar.shift(closedThrough, 1),
    lastPriced: market.lastDate,
    rehearsal: indices.every(({ record }) => record.rehearsal),
    ...withExceptions(rows),
    announcements: await announcementsOf(symbols, month),
  };
}
