/** The version of the market data that pages show. It is behind the latest while that one loads. */
export interface ShownVersion {
  shown: number;
  latest: number;
  /** Whether the worker has stored its results. Without them, pages that span every index are slow. */
  hasResults: boolean;
}
