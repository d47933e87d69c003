import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { THEME_COOKIE } from "@/lib/views/theme";

const POLICY = "content-security-policy";
const DRAWING = "x-plumbline-drawing";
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
  /** What stands between the nonces. */
  parts: Buffer[];
  nonce: string;
}

const nonceIn = (policy: unknown): string => /'nonce-([^']+)'/.exec(String(policy))?.[1] ?? "";

/** Whether the server asks itself, to draw a page ahead. */
export const isDrawing = ({ headers }: IncomingMessage): boolean => DRAWING in headers;

/** The router's requests get another answer, and a chosen theme is written into the page. */
const isPlain = ({ method, headers }: IncomingMessage): boolean =>
  method === "GET" && !headers.rsc && !headers.cookie?.includes(THEME_COOKIE);

async function send(page: ReadyPage, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const nonce = nonceIn(response.getHeader(POLICY));
  const between = Buffer.from(nonce);
  const plain = Buffer.concat(page.parts.flatMap((part, at) => (at === 0 ? [part] : [between, part])));
  const packs = /\bgzip\b(?!;)/.test(request.headers["accept-encoding"] ?? "");
  const body = packs ? await promisify(gzip)(plain) : plain;
  for (const [name, value] of page.headers) response.setHeader(name, value.replaceAll(page.nonce, nonce));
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
    const response = await fetch(this.origin + address, { redirect: "manual", headers: { [DRAWING]: "1" } });
    const [body, nonce] = [await response.text(), nonceIn(response.headers.get(POLICY))];
    const headers = [...response.headers].filter(([name]) => !OF_ONE_SENDING.includes(name));
    if (response.status !== 200 || !nonce) return;
    this.pages.set(address, { state, headers, parts: body.split(nonce).map((part) => Buffer.from(part)), nonce });
  }

  /** The app answers whatever is not ready, and reports any fault in reading the state. */
  before(app: RequestListener): RequestListener {
    return (request, response) => {
      const page = isPlain(request) && this.pages.get(request.url ?? "");
      if (!page) return app(request, response);
      this.stateNow()
        .then((state) => (state === page.state ? send(page, request, response) : app(request, response)))
        .catch(() => app(request, response));
    };
  }
}
