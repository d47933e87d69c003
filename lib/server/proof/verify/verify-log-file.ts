import { Refusal } from "@/lib/core/problems";
import type { LogProof } from "@/lib/views/proof/proof";
import { ChainCheck } from "./check-chain";
import { eventSchema, parsedOrNull } from "./record-schema";

/** Follows the chain in an export of the whole audit log, which has one event a line. */
export async function verifyLogFile(name: string, lines: AsyncIterable<string>, head?: string): Promise<LogProof> {
  const chain = new ChainCheck(head);
  let row = 0;
  for await (const line of lines) {
    row += 1;
    if (line.trim() === "") continue;
    const event = eventSchema.safeParse(parsedOrNull(line.replace(/^\uFEFF/, "")));
    if (event.success) chain.add(event.data);
    else if (chain.count > 0) chain.faults.push({ area: "chain", message: `Line ${row} is not an audit event.` });
    else break;
  }
  if (chain.count === 0) {
    const message = `${name} is neither an evidence bundle nor a whole audit log. Export one from a proposal's page, or from the Audit page. To check a backup, restore it and run verify --workspace.`;
    throw new Refusal("bad-file", message);
  }
  chain.end();
  return { head: chain.head, faults: chain.faults, limits: [], checked: { events: chain.count } };
}
