import { compareEditions } from "@/lib/engine/methodology/compare-editions";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { describeMethodology } from "@/lib/server/publishing/methodology/describe-methodology";
import { isLaunched, loadIndex } from "@/lib/server/record/indices/load-index";
import { listRuleMotions } from "@/lib/server/record/proposals/list-rule-motions";
import { findPublicIndex } from "@/lib/server/record/published/public-indices";
import type { RulesView } from "@/lib/views/publishing/methodology";
import { upkeepOf } from "@/lib/views/record/index-overview";
import { authorise, can, type Actor } from "@/lib/workflow/roles";

/** The shipped editions that the workspace's own copy lacks, or has otherwise: a later release has changed them. */
function shippedOtherwise({ symbol, editions }: Rulebook): string[] {
  const shipped = shippedRulebooks().find(({ rulebook }) => rulebook.symbol === symbol)?.rulebook.editions ?? [];
  return shipped
    .filter((edition) => {
      const kept = editions.find(({ id, from }) => id === edition.id && from === edition.from);
      return !kept || (kept !== edition && compareEditions(kept, edition).length > 0);
    })
    .map(({ id }) => id);
}

/** The Rules screen: one edition, the change log, and what can be done about them. */
export async function getRulebook(actor: Actor, indexSymbol: string, editionId?: string): Promise<RulesView> {
  authorise(actor, "read");
  const { rulebook, ownVersion } = await findRulebook(indexSymbol);
  const { symbol, name } = rulebook;
  const index = (await isLaunched(symbol)) ? (await loadIndex(symbol)).heading : null;
  const methodology = await describeMethodology(rulebook, editionId);
  return {
    ...methodology,
    symbol,
    name,
    index,
    upkeep: index?.upkeep ?? upkeepOf(editionOn(rulebook, "", methodology.edition)),
    editable: ownVersion !== undefined && !index && can(actor, "write-rules"),
    mayPropose: index !== null && !index.cessation?.ceased && can(actor, "propose"),
    isPublic: (await findPublicIndex(symbol)) !== null,
    underWay: await listRuleMotions(actor, { indexSymbol: symbol, openOnly: true }),
    shippedOtherwise: shippedOtherwise(rulebook),
  };
}

/** For the command line, which reads no workspace. */
export async function getRulebookText(actor: Actor, indexSymbol: string): Promise<{ symbol: string; text: string }> {
  authorise(actor, "read");
  const { rulebook, text } = await findRulebook(indexSymbol);
  return { symbol: rulebook.symbol, text: text() };
}
