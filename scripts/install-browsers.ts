// Installs the browsers that the tests drive, unless they are already there.
import { execFileSync, spawnSync } from "node:child_process";
import { chromiumPath, firefoxPath, webkitDriverPath, xvfbPath } from "./browser.js";

function run(...command: string[]): void {
  execFileSync(command[0], command.slice(1), { stdio: "inherit" });
}

/** Debian's packages, where apt has them and we may use it without a password. */
function installWithApt(packages: string[]): void {
  const asRoot = [
    ...(process.getuid?.() === 0 ? [] : ["sudo", "-n"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
  ];
  if (spawnSync("apt-get", ["--version"]).status !== 0) return;
  // What the browsers only recommend, such as codecs and printing, would be three packages in four.
  const install = (...names: string[]) =>
    run(...asRoot, "apt-get", "install", "-y", "-qq", "--no-install-recommends", ...names);
  try {
    run(...asRoot, "apt-get", "update", "-qq");
    try {
      install(...packages);
    } catch {
      for (const name of packages) install(name); // as many as this system has
    }
  } catch {
    console.warn(`apt could not install all of: ${packages.join(", ")}`);
  }
}

const found = {
  "chromium-headless-shell": chromiumPath(),
  "firefox-esr": firefoxPath(),
  "webkit2gtk-driver": webkitDriverPath(),
  xvfb: xvfbPath(),
};
const missing = Object.entries(found).flatMap(([name, path]) => (path ? [] : name));
if (missing.length > 0) installWithApt([...missing, "fonts-liberation"]); // the font that Chromium recommends
if (!chromiumPath()) run("npx", "playwright", "install", "chromium");
