import { newYorkDate } from "@/lib/core/market-date";
import { describeEdition } from "@/lib/engine/rulebook/describe-edition";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { upkeepOf, type RulebookView } from "@/lib/views/index-overview";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { findRulebook } from "../rulebooks/find-rulebook";

/** One edition in plain words: the one named, or else the one that the index runs on. */
export async function getRulebook(actor: Actor, indexSymbol: string, editionId?: string): Promise<RulebookView> {
  authorise(actor, "read");
  const { rulebook, ownVersion } = await findRulebook(indexSymbol);
  const { symbol, name, description } = rulebook;
  const launched = await database().launchedIndex.findUnique({ where: { symbol }, select: { closedThrough: true } });
  const editions = rulebook.editions.map(({ id }) => id);
  const date = launched?.closedThrough ?? newYorkDate(new Date());
  const edition = editionOn(
    rulebook,
    date,
    editions.find((id) => id === editionId),
  );
  return {
    symbol,
    name,
    description,
    launched: launched !== null,
    edition: edition.id,
    upkeep: upkeepOf(edition),
    editions,
    editable: ownVersion !== undefined && !launched && can(actor, "write-rules"),
    sections: describeEdition(edition),
  };
}
