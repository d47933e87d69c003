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
}
