/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // In development, Next would write an AGENTS.md into the project.
  agentRules: false,
  // The type check is a step of its own, so that a first start does not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["@prisma/adapter-libsql", "@libsql/client", "libsql", "@prisma/adapter-pg", "pg"],
  turbopack: { root: import.meta.dirname },
  // No page has a picture to resize, so the route that would do it is off.
  images: { unoptimized: true },
  // Browsers ask for this beside a feed, a JSON answer or plain text.
  redirects: async () => [{ source: "/favicon.ico", destination: "/icon.svg", permanent: false }],
};

export default config;
