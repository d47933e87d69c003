"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { getOutcome } from "../ui/requests";

export const UNREAD_KEY = "unread";
const LOOK_EVERY_MS = 20_000;

/** For the menu. It asks for itself, since news comes from other people and the menu is drawn only once. */
export function UnreadCount(): ReactNode {
  const { data } = useQuery({
    queryKey: [UNREAD_KEY, usePathname()],
    queryFn: () => getOutcome<number>("/api/notifications"),
    placeholderData: keepPreviousData,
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
