interface ImportMeta {
  /** Vitest has this built in, and esbuild.config.ts gives it to the build. */
  glob<Module>(pattern: "../*/rules/*/*.ts", options: { eager: true }): Record<string, Module>;
}
