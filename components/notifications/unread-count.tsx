"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, type ReactNode } from "react";
import type { Outcome } from "@/lib/core/problems";
import { getOutcome } from "../ui/requests";

export const UNREAD_KEY = "unread";
const LOOK_EVERY_MS = 20_000;

/** For the menu. It asks for itself, since news comes from other people and the menu is drawn only once. */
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

/** The count as a page was drawn, which spares a request at every link. A page may be old, so a difference makes the menu ask. */
export function UnreadReport({ count }: { count: number }): null {
  const queries = useQueryClient();
  useEffect(() => {
    const shown = queries.getQueryData<Outcome<number>>([UNREAD_KEY]);
    if (shown && !(shown.ok && shown.value === count)) void queries.invalidateQueries({ queryKey: [UNREAD_KEY] });
  }, [queries, count]);
  return null;
}
