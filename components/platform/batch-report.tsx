import type { ReactNode } from "react";
import { Bullets, Callout } from "@/components/ui/card";
import { listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { LeftOut } from "@/lib/views/decisions/family";

/** Each message once, after the indices that it is about. */
export function LeftOutList({ leftOut }: { leftOut: LeftOut[] }): ReactNode {
  const lines = [...groupBy(leftOut, ({ message }) => message)].map(([message, those]) => {
    const symbols = those.map(({ symbol }) => symbol);
    return `${listed(symbols, "and", 12)}: ${message}`;
  });
  return lines.length > 0 && <Bullets items={lines} />;
}

export function BatchReport({ title, leftOut }: { title: string; leftOut: LeftOut[] }): ReactNode {
  const clean = leftOut.length === 0;
  return (
    <div role="status">
      <Callout tone={clean ? "pass" : "near"} title={`${clean ? "✓" : "△"} ${title}`}>
        <LeftOutList leftOut={leftOut} />
      </Callout>
    </div>
  );
}
