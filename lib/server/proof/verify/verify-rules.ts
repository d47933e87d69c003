import { sha256 } from "@/lib/core/hash";
import type { ProofFault } from "@/lib/views/proof/proof";
import { inOneState } from "./load-decision";
import { detailsOf } from "./record-schema";

const nameOf = (indexSymbol: unknown, number: unknown): string =>
  `Amendment ${String(number)} to the rulebook of ${String(indexSymbol)}`;

/** Holds the amended rulebooks to the audit log. */
export function verifyRules(): Promise<ProofFault[]> {
  return inOneState(async (reader) => {
    const amendments = await reader.amendment.findMany();
    const events = await reader.auditEvent.findMany({ where: { type: "index.rulebook-amended" } });
    const stored = new Map(amendments.map((row) => [nameOf(row.indexSymbol, row.number), sha256(row.text)]));
    const logged = new Map(events.map(detailsOf).map((each) => [nameOf(each.indexSymbol, each.number), each.textHash]));
    return [...new Set([...stored.keys(), ...logged.keys()])]
      .filter((name) => stored.get(name) !== logged.get(name))
      .map((name) => ({ area: "rulebook", message: `${name} is not as the audit log has it.` }));
  });
}
