import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./scripts/browser.js";

export default defineConfig({
  // Not www/tsconfig.json, whose paths would load the source in place of the built package.
  tsconfig: "./tsconfig.base.json",
  testMatch: "**/*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  workers: 1, // one browser keeps two cores busy
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    launchOptions: {
      executablePath: chromiumPath(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        // Most pages last a second or two, too short for optimising to pay. Code that stays hot is still optimised.
        "--js-flags=--no-maglev --invocation-count-for-turbofan=30000 --wasm-tiering-budget=100000000",
      ],
    },
  },
});
