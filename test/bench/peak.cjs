// Preloaded into the command to report its peak memory, in megabytes.
process.on("exit", () =>
  require("node:fs").writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS / 1024)),
);
