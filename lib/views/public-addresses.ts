/** Where each thing lives on the public site. */
export const publicAddress = {
  index: (symbol: string): string => `/public/${symbol}`,
  members: (symbol: string): string => `/public/${symbol}/members`,
  factsheet: (symbol: string): string => `/public/${symbol}/factsheet`,
  methodology: (symbol: string): string => `/public/${symbol}/methodology`,
  notices: (symbol: string): string => `/public/${symbol}/notices`,
  feed: (symbol: string): string => `/public/${symbol}/feed.xml`,
};
