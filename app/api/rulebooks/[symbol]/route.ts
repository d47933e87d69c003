import { getRulebookText } from "@/lib/server/desk/pages/get-rulebook";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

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
