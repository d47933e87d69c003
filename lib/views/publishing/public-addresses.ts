import { withQuery, type Query } from "../addresses";

/** Where each thing lives on the public site. */
export const publicAddress = {
  index: (symbol: string): string => `/public/${symbol}`,
  members: (symbol: string): string => `/public/${symbol}/members`,
  factsheet: (symbol: string): string => `/public/${symbol}/factsheet`,
  methodology: (symbol: string): string => `/public/${symbol}/methodology`,
  notices: (symbol: string): string => `/public/${symbol}/notices`,
  feed: (symbol: string): string => `/public/${symbol}/feed.xml`,
  indexData: (symbol: string, part: "" | "/levels" | "/members"): string => `/api/v1/indices/${symbol}${part}`,
  archiveData: (query: Query): string => withQuery("/api/v1/announcements", query),
  noticeData: (reference: string): string => `/api/v1/announcements/${reference}`,
};
