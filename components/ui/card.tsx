import type { ReactNode } from "react";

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
