"use client";

import { createContext, useCallback, useContext, useEffect, useState, type ReactNode } from "react";
import type { Waiting } from "@/lib/views/today";
import { reaching, type Action } from "../ui/requests";

/** The page's own requests go first. */
const ASK_AFTER_MS = 1500;

const Count = createContext<{ count: number; report?: (count: number) => void }>({ count: 0 });

interface WaitingProviderProps {
  /** As the menu was drawn. */
  drawn: Waiting;
  recount: Action<void, number>;
  children: ReactNode;
}

/** Following a link does not draw the menu again, so a later count is kept here until it is drawn. */
export function WaitingProvider({ drawn, recount, children }: WaitingProviderProps): ReactNode {
  const [later, setLater] = useState<{ drawn: Waiting; count: number } | null>(null);
  const count = later?.drawn === drawn ? later.count : drawn.count;
  const report = useCallback((figure: number) => setLater({ drawn, count: figure }), [drawn]);
  useEffect(() => {
    if (drawn.fresh) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const outcome = await reaching(recount());
      if (wanted && outcome.ok) report(outcome.value);
    }, ASK_AFTER_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [drawn, recount, report]);
  return <Count value={{ count, report }}>{children}</Count>;
}

export function WaitingCount(): ReactNode {
  const { count } = useContext(Count);
  return count > 0 && <span>{count}</span>;
}

/** Gives the menu the count that Today shows. */
export function WaitingReport({ count }: { count: number }): null {
  const { report } = useContext(Count);
  useEffect(() => report?.(count), [report, count]);
  return null;
}
