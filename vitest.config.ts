import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests use the real compiler, so the limits only catch one that is stuck.
  test: { include: ["src/**/*.test.ts", "tests/*.test.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
