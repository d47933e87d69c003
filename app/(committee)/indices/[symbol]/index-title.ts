import type { Metadata } from "next";
import type { PageProps } from "@/lib/server/host/web/page-props";

export function indexTitle(page: string): (props: PageProps<"symbol">) => Promise<Metadata> {
  return async ({ params }) => ({ title: `${(await params).symbol} · ${page}` });
}
