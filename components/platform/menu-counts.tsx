"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type ReactNode,
} from "react";
import { getOutcome } from "@/components/ui/requests";
import type { Outcome } from "@/lib/core/problems";
import type { MenuCounts } from "@/lib/views/desk/today";

type Counted = "today" | "proposals" | "unread";

const KEY = "menu";
const ASK_EVERY_MS = { settled: 20_000, unsettled: 1500 };

const Counts = createContext<Partial<MenuCounts> | null>(null);

function nextAsk(answer: Outcome<Partial<MenuCounts>> | undefined): number | false {
  if (answer?.ok) return ASK_EVERY_MS[answer.value.settled ? "settled" : "unsettled"];
  return answer?.refusal.code === "signed-out" ? false : ASK_EVERY_MS.settled;
}

interface MenuCountsProviderProps {
  drawn: Partial<MenuCounts>;
  /** Changes each time that the server renders the menu, which invalidates earlier counts. */
  drawing: string;
  children: ReactNode;
}

/** Polls, since colleagues and the worker change the counts, and following a link does not render the menu again. */
export function MenuCountsProvider({ drawn, drawing, children }: MenuCountsProviderProps): ReactNode {
  const { data } = useQuery<Outcome<Partial<MenuCounts>>>({
    queryKey: [KEY, drawing],
    queryFn: () => getOutcome<MenuCounts>("/api/menu"),
    initialData: { ok: true, value: drawn },
    staleTime: ASK_EVERY_MS.unsettled,
    refetchInterval: ({ state }) => nextAsk(state.data),
  });
  // A menu that is drawn without the count of Today keeps the one from before.
  const [today, setToday] = useState(drawn.today);
  if (data.ok && data.value.today !== undefined && data.value.today !== today) setToday(data.value.today);
  const counts = useMemo(() => (data.ok ? { ...data.value, today } : null), [data, today]);
  return <Counts value={counts}>{children}</Counts>;
}

export function MenuCount({ of }: { of: Counted }): ReactNode {
  const count = useContext(Counts)?.[of];
  if (!count) return null;
  if (of !== "unread") return <span>{count}</span>;
  return (
    <span className="accent unread-count">
      {count} <span className="unseen">unread</span>
    </span>
  );
}

export function useRecount(): () => void {
  const queries = useQueryClient();
  return useCallback(() => void queries.invalidateQueries({ queryKey: [KEY] }), [queries]);
}

/** Reports the count that a page was rendered with. The page may be stale, so a mismatch only triggers a refetch. */
export function CountReport({ of, count }: { of: Counted; count: number }): null {
  const [shown, recount] = [useContext(Counts), useRecount()];
  const compare = useEffectEvent(() => shown?.[of] !== count && recount());
  useEffect(() => void compare(), [count]);
  return null;
}

/** The version of the data that pages show by now. The menu asks at once, and often while a newer one loads. */
export function useShownVersion(): number | undefined {
  const recount = useRecount();
  useEffect(recount, [recount]);
  return useContext(Counts)?.dataVersion;
}
