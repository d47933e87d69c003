import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.ts", "test/**", "e2e/**"];
const FRAMEWORKS = ["react", "react-dom", "next", "next/*"];
const DATABASE = ["@prisma/*", "@libsql/*", "@/lib/server/database/*"];
const SYSTEM = ["node:fs", "node:fs/*", "node:os", "node:process", "node:child_process"];
const layers = (...names) => names.flatMap((name) => [`@/${name}`, `@/${name}/*`]);
const OUTER = layers("app", "components", "lib/server", "lib/cli", "lib/sample");

/** Imports point one way. Crossing a layer takes an `@/` path, so that these patterns see it. */
function boundary(files, forbidden, message) {
  const patterns = [
    { group: forbidden, message },
    { regex: "^\\.\\./\\.\\./", message: "Use an @/ path to leave the feature's folder." },
    { regex: "^\\.\\./(core|engine|imports|workflow|server|cli|sample|lib)/", message: "Use an @/ path." },
  ];
  return { files, ignores: TESTS, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function pureLayer(name, siblings) {
  const forbidden = [...FRAMEWORKS, ...DATABASE, ...SYSTEM, ...OUTER, ...layers(...siblings), "recharts"];
  return boundary([`lib/${name}/**`], forbidden, `${name} may use only core.`);
}

const IN_BROWSER = [...DATABASE, ...layers("app", "lib/server", "lib/cli", "lib/sample")];

export default defineConfig(
  globalIgnores([".next", "dist", "lib/server/database/generated*", "next-env.d.ts", "test-results"]),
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
  pureLayer("core", ["lib/engine", "lib/imports", "lib/workflow"]),
  pureLayer("engine", ["lib/imports", "lib/workflow"]),
  pureLayer("imports", ["lib/engine", "lib/workflow"]),
  pureLayer("workflow", ["lib/engine", "lib/imports"]),
  {
    files: ["lib/{core,engine,imports,workflow}/**"],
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
  boundary(
    ["lib/server/**"],
    [...layers("app", "components", "lib/cli", "lib/sample"), "recharts"],
    "Imports point one way.",
  ),
  boundary(["lib/{cli,sample}/**"], [...DATABASE, ...layers("app", "components")], "Only server touches the database."),
  boundary(["lib/views/**"], [...FRAMEWORKS, ...IN_BROWSER], "Views are plain data."),
  boundary(["components/**"], [...IN_BROWSER, "recharts"], "Components take plain views; only charts/ draws."),
  boundary(["components/charts/**"], IN_BROWSER, "Components take plain views."),
  boundary(
    ["components/ui/**"],
    [...IN_BROWSER, ...layers("lib/engine", "lib/workflow", "lib/views"), "recharts"],
    "ui/ knows no index terms.",
  ),
  boundary(["app/**"], [...DATABASE, "recharts"], "Only server touches the database."),
  boundary(
    ["app/(public)/**"],
    [...DATABASE, "recharts", "@/lib/server/*", "!@/lib/server/published", "!@/lib/server/web"],
    "Public pages read only published records.",
  ),
);
