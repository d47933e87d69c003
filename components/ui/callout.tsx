import type { ComponentProps, ReactNode } from "react";
import type { Tone } from "./tone";

export function Callout({ tone, title, children }: { tone: Tone; title?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className={`callout ${tone}`}>
      {title && <b className="callout-title">{title}</b>}
      {children}
    </div>
  );
}

/** A callout of one paragraph. */
export function TextCallout({ children, ...callout }: ComponentProps<typeof Callout>): ReactNode {
  return (
    <Callout {...callout}>
      <p>{children}</p>
    </Callout>
  );
}

export function Bullets({ items }: { items: string[] }): ReactNode {
  return (
    <ul className={items.length > 1 ? "bullets" : undefined}>
      {items.map((item, position) => (
        <li key={position}>{item}</li>
      ))}
    </ul>
  );
}

export function Warnings({ items }: { items: string[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <Callout tone="near" title="△ Data warnings">
      <Bullets items={items} />
    </Callout>
  );
}
