export interface AuditRow {
  sequence: number;
  at: string;
  actorName: string;
  summary: string;
  indexSymbol: string | null;
  proposalId: string | null;
  hash: string;
}

export interface AuditPage {
  rows: AuditRow[];
  total: number;
  page: number;
  pageCount: number;
  /** False for somebody who is shown only administration, without numbers or hashes. */
  whole: boolean;
  indices: string[];
}

export interface AuditFilter {
  /** A topic, or "all". Without one, everything but the daily closes. */
  topic?: string;
  /** Each word must be in the event or its author's name. `#12` is an event's number, and a hash is found by its start. */
  search?: string;
  index?: string;
  /** Days in New York, both included. */
  from?: string;
  to?: string;
  proposalId?: string;
}

export function auditFilterIn(query: URLSearchParams): Omit<AuditFilter, "proposalId"> {
  const [topic, search, index, from, to] = ["topic", "search", "index", "from", "to"].map(
    (name) => query.get(name) || undefined,
  );
  return { topic, search, index, from, to };
}
