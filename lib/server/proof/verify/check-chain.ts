import { hashOf } from "@/lib/core/hash";
import type { ChainHead, ProofFault } from "@/lib/views/proof/proof";
import type { StoredEvent } from "./record-schema";

const LONGEST_QUOTED = 120;

export function alteredEvent({ hash, ...entry }: StoredEvent): ProofFault[] {
  if (hashOf(entry) === hash) return [];
  const summary = entry.summary.length > LONGEST_QUOTED ? `${entry.summary.slice(0, LONGEST_QUOTED)}…` : entry.summary;
  const message = `Audit event ${entry.sequence} has been altered: it no longer gives its hash. It now reads: ${entry.actorName}, ${summary}`;
  return [{ area: "chain", message }];
}

/** Follows the log from its first event. After a break it carries on from there, so that each break is named once. */
export class ChainCheck {
  readonly faults: ProofFault[] = [];
  head: ChainHead | null = null;
  count = 0;
  private lastWasAltered = false;
  private notedFound = false;

  /** `noted` is a hash that somebody kept outside the workspace. */
  constructor(private readonly noted?: string) {}

  add(event: StoredEvent): void {
    const { sequence, hash, previousHash } = event;
    const expected = (this.head?.sequence ?? 0) + 1;
    const altered = alteredEvent(event);
    if (sequence < expected) this.fault(`Audit event ${sequence} is out of order.`);
    else if (sequence > expected)
      this.fault(
        sequence === expected + 1
          ? `Audit event ${expected} is missing.`
          : `Audit events ${expected} to ${sequence - 1} are missing.`,
      );
    else if (previousHash !== (this.head?.hash ?? "") && !this.lastWasAltered && altered.length === 0)
      this.fault(
        `Audit event ${Math.max(1, sequence - 1)} has been rewritten: its hash is not the one that ${sequence > 1 ? `event ${sequence}` : "a log"} was chained to.`,
      );
    this.faults.push(...altered);
    this.lastWasAltered = altered.length > 0;
    this.notedFound ||= this.noted !== undefined && hash.startsWith(this.noted);
    this.head = { sequence, hash };
    this.count += 1;
  }

  end(): void {
    if (this.noted !== undefined && !this.notedFound)
      this.fault(
        `No audit event has the hash ${this.noted}. The log has been cut short or rewritten since that was noted.`,
      );
  }

  private fault(message: string): void {
    this.faults.push({ area: "chain", message });
  }
}
