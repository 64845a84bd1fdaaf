import { has, hasSandbox } from "../../support/needs.ts";

export const hasPython = hasSandbox && has("python3", "-c", "import sys; sys.exit(sys.version_info < (3, 10))");
