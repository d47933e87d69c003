import type { ReactNode } from "react";
import { CompactButton } from "./buttons";

interface DateShortcutsProps {
  /** By label. One that is missing, or before `from`, is left out. */
  dates: Record<string, string | null | undefined>;
  from: string;
  chosen: string;
  onChoose: (date: string) => void;
}

export function DateShortcuts({ dates, from, chosen, onChoose }: DateShortcutsProps): ReactNode {
  return (
    <div className="cluster">
      {Object.entries(dates).map(([label, date]) =>
        date && date >= from ? (
          <CompactButton key={label} aria-pressed={date === chosen} onClick={() => onChoose(date)}>
            {label}
          </CompactButton>
        ) : null,
      )}
    </div>
  );
}
