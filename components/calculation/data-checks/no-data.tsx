import type { ReactNode } from "react";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";

export function NoData({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card>
      <Empty>
        {children} <Link href="/data">Import files</Link>
      </Empty>
    </Card>
  );
}
