import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { downloadAsUser } from "@/lib/server/host/web/download";
import { fileResponse, formatOf } from "@/lib/server/host/web/sheet-response";
import { TEMPLATES, writeTemplate } from "@/lib/workbook/write-templates";

const KINDS = Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[];

export function GET({ url }: Request, { params }: { params: Promise<{ kind: string }> }): Promise<Response> {
  return downloadAsUser(async () => {
    const wanted = (await params).kind;
    const kind = KINDS.find((each) => each === wanted);
    if (!kind) throw new Refusal("not-found", `There is no such template. There is one for ${listed(KINDS)}.`);
    return fileResponse(`${kind}-template`, formatOf(url), await writeTemplate(kind, formatOf(url)));
  });
}
