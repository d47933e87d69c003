import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache } from "react";
import { getPublicIndex } from "@/lib/server/published/get-public-index";
import type { PageProps } from "@/lib/server/web/page-props";
import { publicAddress } from "@/lib/views/public-addresses";
import type { PublicIndex } from "@/lib/views/public-index";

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
