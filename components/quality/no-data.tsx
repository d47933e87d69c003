import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { Card, Empty } from "../ui/card";

export function NoData({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card>
      <Empty>
        {children} <Link href="/data">Import files</Link>
      </Empty>
    </Card>
  );
}
