import { Refusal } from "@/lib/core/problems";

const LARGEST_BODY = 2 ** 18;

/** A small JSON body. No form on another site can send its content type. */
export async function readJson(request: Request): Promise<unknown> {
  const refusal = new Refusal(
    "bad-input",
    "Send JSON of up to 256 KB, with the header Content-Type: application/json.",
  );
  if (!request.headers.get("content-type")?.startsWith("application/json")) throw refusal;
  const reader = request.body?.getReader();
  let bytes = Buffer.alloc(0);
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    bytes = Buffer.concat([bytes, next.value]);
    if (bytes.length > LARGEST_BODY) throw refusal;
  }
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw refusal;
  }
}
