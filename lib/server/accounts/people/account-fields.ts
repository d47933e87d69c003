import { z } from "zod";
import { printable } from "@/lib/records/input-fields";
import { SHORTEST_PASSWORD } from "@/lib/views/accounts/people";
import { ROLES } from "@/lib/workflow/roles";

export const nameField = z
  .string()
  .overwrite(printable)
  .trim()
  .min(1, "Enter a name.")
  .max(80, "Keep the name under 80 characters.");

export const emailField = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(
    z.email("Enter an email address, such as name@example.com.").max(254, "That is too long for an email address."),
  );

export const passwordField = z
  .string()
  .min(SHORTEST_PASSWORD, `Choose a password of ${SHORTEST_PASSWORD} characters or more.`)
  .max(128, "Keep the password under 128 characters.");

export const rolesField = z
  .array(z.enum(ROLES))
  .min(1, "Choose at least one role.")
  .transform((roles) => ROLES.filter((role) => roles.includes(role)));
