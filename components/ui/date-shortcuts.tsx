import type { ReactNode } from "react";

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
          <button
            key={label}
            type="button"
            className="button compact"
            aria-pressed={date === chosen}
            onClick={() => onChoose(date)}
          >
            {label}
          </button>
        ) : null,
      )}
    </div>
  );
}
