import type { Language } from "../language.ts";
import { openRustToolchain } from "./toolchain.ts";

export const rust: Language = {
  name: "rust",
  openToolchain: openRustToolchain,
  completeLesson: async (code) => code,
};
