"use client";

import { useEffect, type ReactNode } from "react";
import { WatchExports } from "@/components/ui/export-button";
import type { Action } from "@/components/ui/requests";

interface WatchedProps {
  proposalIds: string[];
  /** The page's name in the list of who has seen them. */
  page: string;
  record: Action<{ proposalIds: string[]; what: string }>;
  children: ReactNode;
}

/** Records each file and printout that is made of these proposals. No file is made unless it is recorded. */
export function Watched({ proposalIds, page, record, children }: WatchedProps): ReactNode {
  useEffect(() => {
    const onPrint = (): void => void record({ proposalIds, what: `${page}, printed` });
    window.addEventListener("beforeprint", onPrint);
    return () => window.removeEventListener("beforeprint", onPrint);
  }, [proposalIds, page, record]);
  const onExport = async (what: string): Promise<void> => {
    const outcome = await record({ proposalIds, what });
    if (!outcome.ok) throw new Error(outcome.refusal.message);
  };
  return <WatchExports onExport={onExport}>{children}</WatchExports>;
}
