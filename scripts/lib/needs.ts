// What the tests need of the machine, beyond what the build needs.

import { findChromium } from "./chromium.ts";
import { succeeds, which } from "./shell.ts";
import { everywhere, type Need, program } from "./system.ts";

export const shellcheck = program("shellcheck", { ...everywhere("shellcheck"), dnf: "ShellCheck" });

export const z3 = program("z3", everywhere("z3"));

/** The JVM check's sandbox uses the security manager, which JDK 24 removed. */
export const jdk: Need = {
  name: "a JDK from 17 to 23, first on PATH",
  isMet: () => knowsRelease(17) && !knowsRelease(24),
  packages: {
    "apt-get": "default-jdk-headless",
    dnf: "java-21-openjdk-devel",
    pacman: "jdk21-openjdk",
    brew: "openjdk@21",
  },
};

export const chromium: Need = {
  name: "Chromium",
  isMet: () => findChromium() !== undefined,
  packages: { ...everywhere("chromium"), brew: "google-chrome" },
};

export const chromedriver: Need = {
  name: "ChromeDriver",
  isMet: () => which("chromedriver") !== undefined,
  packages: { ...everywhere("chromedriver"), "apt-get": "chromium-driver", pacman: "chromium" },
};

export const pythonVenv: Need = {
  name: "Python 3 with venv",
  isMet: () => succeeds(["python3", "-c", "import ensurepip, venv"]),
  packages: { "apt-get": "python3-venv", dnf: "python3", pacman: "python", brew: "python" },
};

function knowsRelease(release: number): boolean {
  return succeeds(["javac", "--release", String(release), "--version"]);
}
