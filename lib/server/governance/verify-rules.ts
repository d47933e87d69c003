import { hashOf, sha256 } from "@/lib/core/hash";
import type { ProofFault } from "@/lib/views/proof";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import type { Reader } from "../database/client";
import { inOneState } from "../proof/load-decision";

async function logged<Type extends AuditEvent["type"]>(
  reader: Reader,
  type: Type,
): Promise<(AuditEvent & { type: Type })[]> {
  const rows = await reader.auditEvent.findMany({ where: { type }, select: { details: true } });
  return rows.map(({ details }) => JSON.parse(details) as AuditEvent & { type: Type });
}

/** The names of those that only one side has. A record whose hash differs is on neither. */
function unmatched(stored: [name: string, hash: string][], inLog: [name: string, hash: string][]): string[] {
  const [storedKeys, loggedKeys] = [new Set(stored.map(String)), new Set(inLog.map(String))];
  const odd = [...stored, ...inLog].filter((entry) => !storedKeys.has(String(entry)) || !loggedKeys.has(String(entry)));
  return [...new Set(odd.map(([name]) => name))];
}

/** Holds the amended rulebooks, and the responses to consultations, to the audit log. */
export function verifyRules(): Promise<ProofFault[]> {
  return inOneState(async (reader) => {
    const amendments = unmatched(
      (await reader.amendment.findMany()).map(({ indexSymbol, number, text }) => [
        `Amendment ${number} to the rulebook of ${indexSymbol}`,
        sha256(text),
      ]),
      (await logged(reader, "index.rulebook-amended")).map(({ indexSymbol, number, textHash }) => [
        `Amendment ${number} to the rulebook of ${indexSymbol}`,
        textHash,
      ]),
    );
    const responses = unmatched(
      (await reader.consultationResponse.findMany()).map(({ reference, name, organisation, email, stance, text }) => [
        `A response to consultation ${reference}`,
        hashOf({ reference, name, organisation, email, stance, text }),
      ]),
      (await logged(reader, "proposal.response-received")).map(({ reference, responseHash }) => [
        `A response to consultation ${reference}`,
        responseHash,
      ]),
    );
    const fault =
      (area: ProofFault["area"]) =>
      (name: string): ProofFault => ({ area, message: `${name} is not as the audit log has it.` });
    return [...amendments.map(fault("rulebook")), ...responses.map(fault("content"))];
  });
}
