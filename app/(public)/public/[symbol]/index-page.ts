import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache } from "react";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { getPublicIndex } from "@/lib/server/publishing/site/get-public-index";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import type { PublicIndex } from "@/lib/views/publishing/public-index";

const find = cache(getPublicIndex);

export async function indexOfPage({ params }: PageProps<"symbol">): Promise<PublicIndex> {
  return (await find((await params).symbol)) ?? notFound();
}

export function titled(page: string): (props: PageProps<"symbol">) => Promise<Metadata> {
  return async ({ params }) => {
    const index = await find((await params).symbol);
    if (!index) return { title: "No such index" };
    const { symbol, description } = index;
    const alternates = { types: { "application/atom+xml": publicAddress.feed(symbol) } };
    return { title: `${symbol} ${page}`, description, alternates };
  };
}
