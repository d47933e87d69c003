"use client";

export { Fault as default } from "@/components/host/shell/fault";
