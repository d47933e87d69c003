import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/link";

export function DataTabs(): ReactNode {
  return (
    <Tabs
      label="Data"
      pages={{
        Imports: "/data",
        Checks: "/data/checks",
        Coverage: "/data/coverage",
        Securities: "/data/securities",
        Reconcile: "/data/reconcile",
      }}
    />
  );
}
