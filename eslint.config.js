import { readdirSync } from "node:fs";
import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { storedDataRules } from "./scripts/stored-data-rules.js";

const TESTS = ["**/*.test.ts", "test/**", "e2e/**"];
const FRAMEWORKS = ["react", "react-dom", "next", "next/*"];
const DATABASE = ["@prisma/*", "@libsql/*", "@/lib/server/platform/database/*"];
const SYSTEM = ["node:fs", "node:fs/*", "node:os", "node:process", "node:child_process"];
const layers = (...names) => names.flatMap((name) => [`@/${name}`, `@/${name}/*`]);
const OUTER = layers("app", "components", "lib/server", "lib/cli", "lib/sample");

/** The top folders of the server and of the components. Each imports only from those before it. */
const GROUPS = [
  ...["platform", "accounts", "market", "record", "calculation", "decisions"],
  ...["publishing", "committee", "proof", "desk", "host"],
];
/** The same for the engine. */
const ENGINE = [
  ...["rulebook", "calendar", "market", "screens", "scores", "composition", "weighting", "checks", "replacement"],
  ...["selection", "changes", "levels", "intraday", "data-checks", "backtest", "methodology", "rulebook-text"],
];

/** Imports point one way. Crossing a layer takes an `@/` path, so that these patterns see it. */
function boundary(files, forbidden, message, ...more) {
  const patterns = [
    { group: forbidden, message },
    { regex: "^\\.\\./\\.\\./", message: "Use an @/ path to leave the feature's folder." },
    {
      regex: "^\\.\\./(core|engine|imports|workflow|records|workbook|views|server|cli|sample|lib)/",
      message: "Use an @/ path.",
    },
    ...more,
  ];
  return { files, ignores: TESTS, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** A boundary for each top folder of `root`, which also keeps it from those after it. */
function ordered(root, order, forbidden, message) {
  const unplaced = readdirSync(`${import.meta.dirname}/${root}`, { withFileTypes: true }).find(
    (entry) => entry.isDirectory() && !order.includes(entry.name),
  );
  if (unplaced) throw new Error(`Give ${root}/${unplaced.name} its place in the order, in eslint.config.js.`);
  return order.map((folder, position) =>
    boundary([`${root}/${folder}/**`], forbidden(folder), message, {
      regex: `^(@/${root}|\\.\\.)/(${order.slice(position + 1).join("|")})/`,
      message: `${folder} may import only the folders before it: ${order.slice(0, position).join(", ") || "none"}.`,
    }),
  );
}

const INNER = ["core", "engine", "imports", "workflow", "records", "workbook", "views"];

/** What a layer that reads no clock, file or database may not import: all but the inner layers that it `uses`. */
function allBut(...uses) {
  const others = INNER.filter((name) => !uses.includes(name)).map((name) => `lib/${name}`);
  return [...FRAMEWORKS, ...DATABASE, ...SYSTEM, ...OUTER, ...layers(...others), "recharts"];
}

function pureLayer(name, ...uses) {
  return boundary([`lib/${name}/**`], allBut(name, ...uses), `${name} may use only: ${uses.join(", ") || "itself"}.`);
}

const IN_BROWSER = [...DATABASE, ...layers("app", "lib/server", "lib/cli", "lib/sample")];

export default defineConfig(
  globalIgnores([".next", "dist", "lib/server/platform/database/generated*", "next-env.d.ts", "test-results"]),
  nextVitals,
  typescript.configs.strict,
  {
    rules: {
      /* It only concerns the React compiler, which the build does not use. */ "react-hooks/incompatible-library":
        "off",
      eqeqeq: "error",
      "react/no-danger": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off", "react-hooks/rules-of-hooks": "off" } },
  {
    files: ["{app,components}/**"],
    ignores: ["components/ui/link.tsx"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { name: "next/link", message: "Use ui/link." }] },
  },
  pureLayer("core"),
  pureLayer("engine", "core"),
  ordered("lib/engine", ENGINE, () => allBut("engine", "core"), "engine may use only: core."),
  pureLayer("imports", "core"),
  pureLayer("workflow", "core"),
  pureLayer("records", "core", "engine", "workflow"),
  pureLayer("workbook", "core", "engine", "imports", "workflow", "records"),
  {
    files: ["lib/{core,engine,imports,workflow,records}/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": ["error", { name: "process", message: "Pass settings in." }],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Results must be repeatable." },
        { object: "Date", property: "now", message: "Pass the date in." },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: "Pass the date in." },
      ],
    },
  },
  ordered(
    "lib/server",
    GROUPS,
    () => [...layers("app", "components", "lib/cli", "lib/sample"), "recharts"],
    "Imports point one way.",
  ),
  storedDataRules,
  boundary(["lib/{cli,sample}/**"], [...DATABASE, ...layers("app", "components")], "Only server touches the database."),
  boundary(["lib/views/**"], [...FRAMEWORKS, ...IN_BROWSER], "Views are plain data."),
  ordered(
    "components",
    ["ui", "charts", ...GROUPS],
    (folder) => [
      ...IN_BROWSER,
      ...layers("lib/engine"),
      ...(folder === "charts" ? [] : ["recharts"]),
      ...(folder === "ui" ? layers("lib/workflow", "lib/records", "lib/views") : []),
    ],
    "Components take plain views. Only charts/ draws, and ui/ knows no index terms.",
  ),
  boundary(["app/**"], [...DATABASE, "recharts"], "Only server touches the database."),
  boundary(["app/(public)/**"], [...DATABASE, "recharts"], "Only server touches the database.", {
    regex:
      "^@/lib/server/(?!publishing/(site|api)/|record/published/|host/web/|platform/responses/|market/versions/shown-version)",
    message: "Public pages read only published records.",
  }),
);
