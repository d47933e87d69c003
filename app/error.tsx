"use client";

import type { ReactNode } from "react";
import { Fault, type FaultProps } from "@/components/host/shell/fault";

export default function ErrorPage({ error }: FaultProps): ReactNode {
  return (
    <main className="sheet slim">
      <Fault error={error} />
    </main>
  );
}
