import type { ReactNode } from "react";

/** One session, token or invitation: what it is, a line about it, and what can be done to it. */
export function EntryRow({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="row">
      <div className="part-title">
        <p className="typed">{title}</p>
        <p className="soft small typed">{detail}</p>
      </div>
      <div className="cluster">{children}</div>
    </li>
  );
}
