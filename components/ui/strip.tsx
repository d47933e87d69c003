import type { ReactNode } from "react";

export interface StripItem {
  figure: ReactNode;
  caption: ReactNode;
  className?: string;
  current?: boolean;
}

/** A row of figures, or of the steps of a process. */
export function Strip({ label, items }: { label: string; items: StripItem[] }): ReactNode {
  return (
    <ol className="card strip" aria-label={label}>
      {items.map(({ figure, caption, className, current }, position) => (
        <li key={position} aria-current={current ? "step" : undefined}>
          <b className={className}>{figure}</b>
          <span className="soft">{caption}</span>
        </li>
      ))}
    </ol>
  );
}
