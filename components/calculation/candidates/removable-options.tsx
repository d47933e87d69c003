import type { ReactNode } from "react";
import { shortName } from "@/lib/core/format";
import type { Removable } from "@/lib/views/calculation/candidates";

/** The options of a list of constituents to remove. The choice in force is kept, even where it is not among them. */
export function RemovableOptions({ removable, chosen }: { removable: Removable[]; chosen: string | null }): ReactNode {
  return (
    <>
      <option value="">None (addition only)</option>
      {chosen && !removable.some(({ symbol }) => symbol === chosen) && <option>{chosen}</option>}
      {removable.map(({ id, symbol, name, concern }) => (
        <option key={id} value={symbol}>
          {[...new Set([symbol, name && shortName(name), concern])].filter(Boolean).join(" · ")}
        </option>
      ))}
    </>
  );
}
