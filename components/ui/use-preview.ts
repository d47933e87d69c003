import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Outcome } from "@/lib/core/problems";
import { reaching, type Action } from "./requests";

/** The text, once it has stopped changing for a moment. */
export function useDebounced(text: string, waitMs = 250): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), waitMs);
    return () => clearTimeout(timer);
  }, [text, waitMs]);
  return settled;
}

interface PreviewOptions<Query, Value> {
  /** What the server drew the page with. */
  first?: { query: Query; outcome: Outcome<Value> };
  enabled?: boolean;
}

/** Asks again whenever the query changes, and keeps the last answer meanwhile. */
export function usePreview<Query, Value>(
  name: string,
  preview: Action<Query, Value>,
  query: Query,
  { first, enabled }: PreviewOptions<Query, Value> = {},
): UseQueryResult<Outcome<Value>> {
  return useQuery({
    queryKey: [name, query],
    queryFn: () => reaching(preview(query)),
    initialData: JSON.stringify(query) === JSON.stringify(first?.query) ? first?.outcome : undefined,
    placeholderData: keepPreviousData,
    enabled,
  });
}
