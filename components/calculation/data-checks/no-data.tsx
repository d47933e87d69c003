import type { ReactNode } from "react";
import { EmptyCard } from "@/components/ui/card";
import { Link } from "@/components/ui/link";

export function NoData({ children }: { children: ReactNode }): ReactNode {
  return (
    <EmptyCard>
      {children} <Link href="/data">Import files</Link>
    </EmptyCard>
  );
}
