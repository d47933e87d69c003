import type { ComponentProps, ReactNode } from "react";
import type { Tone } from "./badge";

interface PartProps {
  title?: ReactNode;
  note?: ReactNode;
  actions?: ReactNode;
  id?: string;
  children?: ReactNode;
}

/** With a title, it starts with a part that holds only its heading. */
export function Card({ children, className = "", ...heading }: PartProps & { className?: string }): ReactNode {
  return (
    <section className={`card ${className}`}>
      {heading.title && <Part {...heading} />}
      {children}
    </section>
  );
}

/** A padded part of a card, with a heading if it has a title. */
export function Part({ title, note, actions, id, children }: PartProps): ReactNode {
  return (
    <div className="part" id={id}>
      {title && (
        <div className="row">
          <div className="part-title">
            <h2>{title}</h2>
            {note && <p className="soft">{note}</p>}
          </div>
          {actions && <div className="cluster">{actions}</div>}
        </div>
      )}
      {children}
    </div>
  );
}

/** A card of one part. */
export function Panel(props: PartProps): ReactNode {
  return (
    <Card>
      <Part {...props} />
    </Card>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function EmptyCard({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card>
      <Empty>{children}</Empty>
    </Card>
  );
}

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
