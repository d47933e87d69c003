import { formatDay } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { earlier, later } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { postponementTerms, type PostponementResult, type PostponementTerms } from "@/lib/records/postponement";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadProposal } from "@/lib/server/record/proposals/proposal-records";
import { enactPostponement } from "../postponements/enact-postponement";
import { planMove, siblingsOf, type PlannedMove } from "../postponements/plan-move";
import { leadWording, postponementWording } from "../postponements/postponement-wording";
import type { MotionCalculation, MotionRules } from "./motion-rules";

type Moves = [lead: PlannedMove, ...others: PlannedMove[]];

async function planMoves(index: LoadedIndex, { changeId, effective, family }: PostponementTerms): Promise<Moves> {
  const lead = await planMove({ index, change: await loadProposal(changeId) }, effective);
  const others: PlannedMove[] = [];
  for (const sibling of family ? await siblingsOf(lead) : []) others.push(await planMove(sibling, effective));
  return [lead, ...others];
}

function calculationOf(moves: Moves): MotionCalculation<PostponementResult> {
  const [{ index, change, move }, ...others] = moves;
  const { market, heading, rules } = index;
  const { calendar } = market;
  const result: PostponementResult = {
    ...move,
    family: others.length > 0 ? (rules.rulebook.family ?? null) : null,
    others: others.map((other) => {
      const { symbol, name, rehearsal } = other.index.heading;
      const { id, contentHash } = other.change;
      const wording = postponementWording(market, other.move);
      return { index: { symbol, name, rehearsal }, changeId: id, contentHash, follows: other.move.follows, wording };
    }),
  };
  const departures = [...new Set(moves.flatMap((each) => each.departures))];
  const closure = calendar.closure(move.from);
  return {
    topic: change.id,
    effective: move.to ?? move.from,
    // Funds trade at the close before the old date, so they must hear by then.
    noticeDue: later(heading.today, earlier(calendar.shift(heading.today, 1), calendar.shift(change.effective, -1))),
    wording: leadWording(market, result),
    facts: {
      "Announced date": formatDay(move.from),
      "Notices that it supersedes": moves.map((each) => each.move.follows).join(", "),
      "Securities that leave first": [...new Set(moves.flatMap(({ leavers }) => leavers))].join(" ") || "none",
      "Matters for judgment": departures.join(" ") || "none",
    },
    result,
    departures,
    suggestedReason: closure ? `The market is closed on ${formatDay(move.from)} (${closure}).` : "",
  };
}

/** It moves or ends an announced change, or a family's reconstitution, and leaves what was approved as it is. */
export const POSTPONEMENT_MOTION: MotionRules<PostponementTerms, PostponementResult> = {
  terms: postponementTerms,
  // It is news whenever it comes.
  lastNoticeDay: () => null,
  calculate: async (index, terms) => calculationOf(await planMoves(index, terms)),
  replay: ({ market }, { result }) => ({ effective: result.to ?? result.from, wording: leadWording(market, result) }),

  async planRelease(actor, index, motion) {
    // The usual check is made again only when this index changes, and the others of its family may have.
    const moves = await planMoves(index, motion.content.request.terms);
    if (hashOf(calculationOf(moves).facts) !== hashOf(motion.content.facts)) {
      const message =
        "Another index of the family has moved on since this was approved. An analyst must edit it, for a new vote.";
      throw new Refusal("out-of-date", message);
    }
    return enactPostponement(actor, motion, moves);
  },
};
