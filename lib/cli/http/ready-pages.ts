import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

const POLICY = "content-security-policy";
const OF_ONE_SENDING = [
  POLICY,
  "connection",
  "content-encoding",
  "content-length",
  "date",
  "keep-alive",
  "transfer-encoding",
];

interface ReadyPage {
  state: string;
  headers: [name: string, value: string][];
  body: string;
  nonce: string;
}

const nonceIn = (policy: unknown): string => /'nonce-([^']+)'/.exec(String(policy))?.[1] ?? "";

async function send(page: ReadyPage, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const withOwnNonce = (text: string): string => text.replaceAll(page.nonce, nonceIn(response.getHeader(POLICY)));
  const packs = /\bgzip\b(?!;)/.test(request.headers["accept-encoding"] ?? "");
  const body = packs ? await promisify(gzip)(withOwnNonce(page.body)) : withOwnNonce(page.body);
  for (const [name, value] of page.headers) response.setHeader(name, withOwnNonce(value));
  if (packs) response.setHeader("content-encoding", "gzip");
  response.end(body);
}

/** Pages that are the same for everyone, drawn ahead. Each is sent only while `stateNow` is what it was before the drawing. */
export class ReadyPages {
  private readonly pages = new Map<string, ReadyPage>();

  constructor(
    private readonly origin: string,
    private readonly stateNow: () => Promise<string>,
  ) {}

  async draw(address: string): Promise<void> {
    this.pages.delete(address);
    const state = await this.stateNow();
    const response = await fetch(this.origin + address, { redirect: "manual" });
    const [body, nonce] = [await response.text(), nonceIn(response.headers.get(POLICY))];
    const headers = [...response.headers].filter(([name]) => !OF_ONE_SENDING.includes(name));
    if (response.status === 200 && nonce) this.pages.set(address, { state, headers, body, nonce });
  }

  /** The app answers whatever is not ready, and reports any fault in reading the state. */
  before(app: RequestListener): RequestListener {
    return (request, response) => {
      const page = request.method === "GET" && !request.headers.rsc && this.pages.get(request.url ?? "");
      if (!page) return app(request, response);
      this.stateNow()
        .then((state) => (state === page.state ? send(page, request, response) : app(request, response)))
        .catch(() => app(request, response));
    };
  }
}
