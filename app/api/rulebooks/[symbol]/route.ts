import { getRulebookText } from "@/lib/server/indices/get-rulebook";
import type { PageProps } from "@/lib/server/web/page-props";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsCaller } from "@/lib/server/web/run-as-caller";

export async function GET(_request: Request, { params }: Pick<PageProps<"symbol">, "params">): Promise<Response> {
  const { symbol } = await params;
  const found = await runAsCaller("read", (actor) => getRulebookText(actor, symbol));
  if (!found.ok) return outcomeResponse(found);
  return new Response(found.value.text, {
    headers: {
      "cache-control": "private, no-store",
      "content-type": "application/yaml; charset=utf-8",
      "content-disposition": `attachment; filename="${found.value.symbol.toLowerCase()}.yaml"`,
    },
  });
}
