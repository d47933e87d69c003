import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { TodayItem } from "@/lib/views/desk/today";

interface ItemListProps {
  title: string;
  items: TodayItem[];
  /** Without it, an empty list is not shown. */
  empty?: string;
  /** `primary` for the reader's own tasks, and `plain` for things to look into. Without it, items have no button. */
  buttons?: "primary" | "plain";
}

export function ItemList({ title, items, empty, buttons }: ItemListProps): ReactNode {
  if (items.length === 0 && !empty) return null;
  return (
    <Card title={title}>
      {items.length === 0 ? (
        <Empty>{empty}</Empty>
      ) : (
        <ul className="items" aria-label={title}>
          {items.map((item) => (
            <li key={item.key}>
              <Badge tone={item.tone}>{item.tag}</Badge>
              <div>
                <Link className="item-title" href={item.href}>
                  {item.title}
                </Link>
                <p className="soft">{item.detail}</p>
              </div>
              {buttons && (
                <Link className={buttons === "primary" ? "button compact primary" : "button compact"} href={item.href}>
                  {item.action}
                </Link>
              )}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
