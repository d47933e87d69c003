import { expect, it } from "vitest";
import { authorise, can, parseRoles } from "./roles";

it("gives a person with several roles the rights of each", () => {
  const actor = { id: "1", name: "Both", roles: parseRoles("member,analyst") };
  expect([can(actor, "propose"), can(actor, "vote"), can(actor, "publish")]).toEqual([true, true, false]);
});

it("reads only whole, known roles", () => {
  expect(parseRoles("administrators,owner,,auditor")).toEqual(["auditor"]);
});

it("names who can do what it refuses", () => {
  expect(() => authorise({ id: "1", name: "Auditor", roles: ["auditor"] }, "close")).toThrow(
    "Only an analyst, publisher or administrator can close an index. Ask an administrator for the role.",
  );
});
