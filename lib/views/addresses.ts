import type { ProposalKind } from "@/lib/records/proposal-kinds";

export type Query = Record<string, string | string[] | null | undefined>;

export function withQuery(path: string, query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value]));
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}

/** Where each thing lives in the web app. */
export const address = {
  index: (symbol: string): string => `/indices/${symbol}`,
  launch: (symbol: string): string => `/indices/${symbol}/launch`,
  candidates: (symbol: string, query: Query = {}): string => withQuery(`/indices/${symbol}/candidates`, query),
  check: (symbol: string, id: string, date?: string): string => withQuery(`/indices/${symbol}/checks/${id}`, { date }),
  review: (symbol: string, query: Query = {}): string => withQuery(`/indices/${symbol}/review`, query),
  security: (symbol: string): string => `/securities/${encodeURIComponent(symbol)}`,
  history: (symbol: string): string => `/indices/${symbol}/history`,
  rule: (symbol: string, edition: string, key: string): string => `/indices/${symbol}/rules?edition=${edition}#${key}`,
  propose: (symbol: string, query: Query = {}): string => withQuery(`/indices/${symbol}/propose`, query),
  /** The form of a motion. With `edit`, it edits that proposal. */
  motion: (symbol: string, kind: ProposalKind, query: Query = {}): string =>
    withQuery(`/indices/${symbol}/${kind}`, query),
  newRulebook: (from?: string): string => withQuery("/rulebooks/new", { from }),
  editRulebook: (symbol: string): string => `/rulebooks/${symbol}/edit`,
  proposal: (id: string): string => `/proposals/${id}`,
  family: (family: string, month?: string): string => withQuery(`/families/${encodeURIComponent(family)}`, { month }),
  familyNotice: (family: string, month: string): string =>
    withQuery(`/families/${encodeURIComponent(family)}/notice`, { month }),
  announcement: (reference: string): string => `/announcements/${reference}`,
};
