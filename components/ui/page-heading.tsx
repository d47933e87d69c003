import type { ReactNode } from "react";
import { Link } from "./link";

export interface Crumb {
  label: string;
  href?: string;
}

export interface PageHeadingProps {
  title: ReactNode;
  lede?: ReactNode;
  crumbs?: Crumb[];
  /** A line of context at the top right. */
  context?: ReactNode;
  tabs?: ReactNode;
  actions?: ReactNode;
}

export function PageHeading({ title, lede, crumbs, context, tabs, actions }: PageHeadingProps): ReactNode {
  return (
    <div className="heading">
      {crumbs && (
        <div className="row soft">
          <nav aria-label="Breadcrumb">
            <ol className="crumbs">
              {crumbs.map(({ label, href }) => (
                <li key={label}>{href ? <Link href={href}>{label}</Link> : label}</li>
              ))}
            </ol>
          </nav>
          <span>{context}</span>
        </div>
      )}
      {tabs}
      <div className="row">
        <div className="title">
          <h1>{title}</h1>
          {lede && <p>{lede}</p>}
        </div>
        {actions && <div className="cluster">{actions}</div>}
      </div>
    </div>
  );
}
