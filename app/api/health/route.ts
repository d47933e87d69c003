import { isHealthy } from "@/lib/server/host/workspace/check-health";

export async function GET(): Promise<Response> {
  return (await isHealthy())
    ? Response.json({ status: "ok" })
    : Response.json({ status: "unavailable" }, { status: 503 });
}
