import { defineConfig } from "@playwright/test";

/** GuiIT starts the stack and runs this. See test/fixtures.ts for what it passes. */
export default defineConfig({
  testDir: "test",
  outputDir: "../../../target/browser-tests",
  workers: 1,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: {
    screenshot: "only-on-failure",
    viewport: { width: 1400, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: process.env.SELEXOR_BROWSER, args: ["--disable-gpu", "--disable-quic"] },
  },
});
