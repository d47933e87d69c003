import type { RequestListener } from "node:http";

const PUBLIC_PATHS =
  /^\/((announcements|consultations|developers|public|api\/v1|_next\/static)(\/|$)|(api\/health|icon\.svg|favicon\.ico|robots\.txt)$)/;

/** Lets through only requests for the public site, as from someone who is signed out. */
export function publicSiteOf(app: RequestListener): RequestListener {
  return (request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    delete request.headers.cookie;
    delete request.headers.authorization;
    // Dots and backslashes, plain or encoded, would lead out of a public folder.
    const isPlain = URL.canParse(path, "http://site") && new URL(path, "http://site").pathname === path;
    if (isPlain && PUBLIC_PATHS.test(path)) app(request, response);
    else if (path === "/") response.writeHead(307, { location: "/announcements" }).end();
    else
      response
        .writeHead(404, { "content-type": "text/plain" })
        .end("This server has only the public site, which starts at /announcements.");
  };
}
