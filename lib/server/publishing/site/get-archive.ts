import { announcedIndices, searchArchive } from "@/lib/server/record/published/list-published";
import { archiveFilterSchema, type ArchiveView } from "@/lib/views/record/archive";

const PAGE_SIZE = 25;
const FILTERS = ["search", "index", "category", "from", "to"] as const;

/** The archive as an address asks for it. With `index`, that index's alone. */
export async function getArchive(query: URLSearchParams, index?: string): Promise<ArchiveView> {
  const typed = Object.fromEntries(FILTERS.flatMap((name) => (query.get(name) ? [[name, query.get(name) ?? ""]] : [])));
  const indices = await announcedIndices();
  const parsed = archiveFilterSchema.safeParse({ ...typed, ...(index && { index }) });
  if (!parsed.success) {
    const problem = parsed.error.issues[0]?.message ?? null;
    return { listings: [], total: 0, page: 1, pageCount: 1, typed, problem, indices };
  }
  const page = Math.max(1, Math.trunc(Number(query.get("page"))) || 1);
  const found = await searchArchive({ ...parsed.data, page }, PAGE_SIZE);
  const last = page > found.pageCount && (await searchArchive({ ...parsed.data, page: found.pageCount }, PAGE_SIZE));
  return { ...(last || found), typed, problem: null, indices };
}
