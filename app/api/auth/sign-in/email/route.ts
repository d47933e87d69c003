import { getAuth } from "@/lib/server/auth/auth";

// The library's only public route. Its others would change accounts behind the audit log's back.
export async function POST(request: Request): Promise<Response> {
  return (await getAuth()).handler(request);
}
