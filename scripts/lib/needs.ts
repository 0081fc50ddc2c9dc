// What the tests need of the machine, beyond what the build needs.

import { findChromium } from "./chromium.ts";
import { succeeds, which } from "./shell.ts";
import { everywhere, type Need, program } from "./system.ts";

export const shellcheck = program("shellcheck", { ...everywhere("shellcheck"), dnf: "ShellCheck" });

export const z3 = program("z3", everywhere("z3"));

export const jdk: Need = {
  name: "JDK 17 or later",
  isMet: () => succeeds(["javac", "--release", "17", "--version"]),
  packages: {
    "apt-get": "openjdk-17-jdk-headless",
    dnf: "java-devel",
    pacman: "jdk-openjdk",
    brew: "openjdk",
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
