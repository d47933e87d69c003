import { compareText } from "@/lib/core/order";
import { matterOf } from "@/lib/engine/levels/choices";
import { haltedConstituents, upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import { loadIndices } from "@/lib/server/decisions/families/load-family";
import { treatmentTopic } from "@/lib/server/decisions/kinds/treatment";
import { isWoundUp } from "@/lib/server/record/indices/find-cessation";
import { launchedSymbols, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import type { Inbox, OpenDecision } from "@/lib/views/calculation/corporate-actions";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, can, type Actor } from "@/lib/workflow/roles";

/** Each coming action and halted constituent of these indices, with the open proposal that deals with it. */
export async function inboxOf(actor: Actor, indices: LoadedIndex[]): Promise<Pick<Inbox, "actions" | "halted">> {
  const motions = await loadOfKind("treatment", {
    state: can(actor, "read-pending") ? OPEN : "announced",
  });
  const proposalOn = (symbol: string, topic: string): OpenDecision | null => {
    const motion = motions.find(({ indexSymbol, content }) => indexSymbol === symbol && content.topic === topic);
    return motion ? { id: motion.id, state: motion.state } : null;
  };
  const inbox: Pick<Inbox, "actions" | "halted"> = { actions: [], halted: [] };
  for (const index of indices) {
    const { symbol, today } = index.heading;
    for (const upcoming of await upcomingActions(index)) {
      const { action, security, date } = upcoming;
      const matter = matterOf(action);
      const topic =
        matter &&
        treatmentTopic({ securityId: security.id, matter, date: action.exDate, otherSymbol: action.otherSymbol });
      inbox.actions.push({
        ...upcoming,
        proposal: topic ? proposalOn(symbol, topic) : null,
        mayChoose: matter !== undefined && date > today,
      });
    }
    for (const member of haltedConstituents(index)) {
      const topic = treatmentTopic({
        securityId: member.security.id,
        matter: "suspension",
        date: today,
        otherSymbol: null,
      });
      inbox.halted.push({ ...member, proposal: proposalOn(symbol, topic) });
    }
  }
  inbox.actions.sort((left, right) => compareText(left.date, right.date));
  return inbox;
}

export async function getInbox(actor: Actor, symbol: string | null, withDividends = true): Promise<Inbox> {
  authorise(actor, "read");
  const symbols = await launchedSymbols();
  const indices = await loadIndices(symbol ? [symbol] : symbols);
  const { actions, halted } = await inboxOf(
    actor,
    indices.filter(({ heading }) => !isWoundUp(heading)),
  );
  const routine = actions.filter(({ action, effect }) => action.action === "dividend" && !effect.problem);
  const left = new Set(withDividends ? [] : routine);
  return { symbols, halted, dividends: routine.length, actions: actions.filter((each) => !left.has(each)) };
}
