import { address, withQuery, type Query } from "../addresses";

export const qualityAddress = {
  checks: (query: Query = {}): string => withQuery("/data/checks", query),
  securities: (query: Query = {}): string => withQuery("/data/securities", query),
  coverage: (query: Query = {}): string => withQuery("/data/coverage", query),
  reconcile: (query: Query = {}): string => withQuery("/data/reconcile", query),
  /** Where a close, a share count or a corporate action is entered. `finding` fills in what a check suggests. */
  fix: (symbol: string, query: { date?: string; finding?: string } = {}): string =>
    withQuery(`${address.security(symbol)}/fix`, query),
  template: (kind: string): string => `/api/templates/${kind}`,
  files: (symbol: string, date?: string): string => withQuery(`${address.index(symbol)}/files`, { date }),
  file: (symbol: string, file: string, query: Query = {}): string =>
    withQuery(`/api/indices/${symbol}/files/${file}`, query),
  workbook: (proposalId: string): string => `/api/proposals/${proposalId}/workbook`,
};
