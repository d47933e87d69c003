"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, type ReactNode } from "react";
import { getOutcome } from "../ui/requests";

export const UNREAD_KEY = "unread";
const LOOK_EVERY_MS = 20_000;

/** For the menu, which is drawn only once. Each page reports the count, and between pages it asks for itself. */
export function UnreadCount(): ReactNode {
  const { data } = useQuery({
    queryKey: [UNREAD_KEY],
    queryFn: () => getOutcome<number>("/api/notifications"),
    staleTime: 0,
    // Once the session has ended there is nothing to ask.
    refetchInterval: ({ state }) =>
      state.data?.ok === false && state.data.refusal.code === "signed-out" ? false : LOOK_EVERY_MS,
  });
  if (!data?.ok || data.value === 0) return null;
  return (
    <span className="accent unread-count">
      {data.value} <span className="unseen">unread</span>
    </span>
  );
}

let latestReport = 0;

/** The count as a page was drawn, which spares a request at every link. Going back shows an old page, whose count is past. */
export function UnreadReport({ count, at }: { count: number; at: number }): null {
  const queries = useQueryClient();
  useEffect(() => {
    if (at <= latestReport) return;
    latestReport = at;
    queries.setQueryData([UNREAD_KEY], { ok: true, value: count });
  }, [queries, count, at]);
  return null;
}
