import base from "../../vitest.config.js";

const config = { ...base, test: { ...base.test, include: ["test/stored/write.ts"] } };
export default config;
