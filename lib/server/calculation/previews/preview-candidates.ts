import { formatDay } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import { attempt } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { cachedOn } from "@/lib/engine/cache";
import { dataWarnings } from "@/lib/engine/checks/check-index";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { constituentsOf, weigh } from "@/lib/engine/composition/weigh";
import { displayEdition } from "@/lib/engine/methodology/display-words";
import { rankCandidates, type CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import { screenConstituents } from "@/lib/engine/screens/screen-constituents";
import type { FunnelStep } from "@/lib/engine/selection/pool";
import { basisOn, indexOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { CandidatesQuery, CandidatesView, RankingView, Removable } from "@/lib/views/calculation/candidates";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { concernOf, proposedRemovals, unreplacedLeavers } from "../indices/constituent-concerns";
import { rankingSetting, type RankingSetting } from "./ranking-setting";

const MOST_EXCLUSIONS_SHOWN = 200;

/** The screens in their order, each with those that it was the first to stop; and those that came furthest. */
function exclusionsOf({ edition }: Basis, ranking: CandidateRanking): Pick<RankingView, "funnel" | "excluded"> {
  const order = [...edition.entry.map(({ id }) => id), edition.onePerIssuer?.id];
  const position = (id: string): number => (order.includes(id) ? order.indexOf(id) : order.length);
  const steps = [...groupBy(ranking.excluded, ({ obstacle }) => obstacle.id)];
  steps.sort(([left], [right]) => position(left) - position(right));
  let remaining = ranking.outsiderCount;
  const funnel = steps.map(([id, stopped]): FunnelStep => {
    remaining -= stopped.length;
    const unknown = stopped.filter(({ obstacle }) => obstacle.outcome === "unknown").length;
    const { label = id, requirement = "" } = stopped[0]?.obstacle ?? {};
    return { id, label, requirement, failed: stopped.length - unknown, unknown, remaining };
  });
  let closest: RankingView["excluded"] = [];
  for (const [, stopped] of steps.toReversed())
    if (closest.length < MOST_EXCLUSIONS_SHOWN)
      closest = closest.concat(stopped.sort((a, b) => compareText(a.symbol, b.symbol)));
  return { funnel, excluded: closest.slice(0, MOST_EXCLUSIONS_SHOWN) };
}

function rankingView(setting: RankingSetting): RankingView {
  const { basis, index, removed } = setting;
  const walk = rankCandidates(basis, index, removed);
  const warnings = dataWarnings(basis, constituentsOf(weigh(index.positions, index.date)), index.date);
  return { ...walk, ...cachedOn(walk.excluded, ["funnel"], () => exclusionsOf(basis, walk)), warnings };
}

/** Who could be replaced on a day, those with a reason to go first. */
async function removableOn(loaded: LoadedIndex, date: string): Promise<Removable[]> {
  const { positions } = await indexOn(loaded, date);
  const members = screenConstituents(basisOn(loaded, date), securitiesOf(positions), date).map((member) => {
    const { id, symbol, name } = member;
    return { id, symbol, name, concern: concernOf(loaded, member, date) };
  });
  const gone = (await unreplacedLeavers(loaded))
    .filter((security) => security.hasLeftBy(date))
    .map((security) => ({
      ...security.refOn(date),
      concern: `Left on ${formatDay(security.leaving?.exDate ?? date)}`,
    }));
  return [...gone, ...members].sort(
    (a, b) => Number(!a.concern) - Number(!b.concern) || compareText(a.symbol, b.symbol),
  );
}

export async function listRemovable(actor: Actor, indexSymbol: string): Promise<Removable[]> {
  authorise(actor, "read-pending");
  const loaded = await loadIndex(indexSymbol);
  return removableOn(loaded, loaded.latest.date);
}

export async function previewCandidates(actor: Actor, query: CandidatesQuery): Promise<CandidatesView> {
  const setting = await rankingSetting(actor, query);
  const { loaded, basis, foreseen, index } = setting;
  const removed = setting.removed?.refOn(index.date) ?? null;
  return {
    index: loaded.heading,
    date: index.date,
    edition: basis.edition.id,
    removable: await removableOn(loaded, index.date),
    removed,
    foreseen,
    proposed: (setting.removed && (await proposedRemovals(loaded)).get(setting.removed)) ?? null,
    rules: displayEdition(basis.edition)
      .flatMap(({ rules }) => rules)
      .filter(({ key }) => key === "walk" || key.startsWith("replacement-")),
    walk: attempt(() => rankingView(setting)),
  };
}
