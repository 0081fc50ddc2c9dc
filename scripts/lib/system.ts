// System packages. A script that runs as root installs them; otherwise it prints the command that would.

import { Failure, run, succeeds, which } from "./shell.ts";

type Manager = "apt-get" | "dnf" | "pacman" | "brew";

/** Something that the machine must have, and the packages that bring it. */
export interface Need {
  name: string;
  isMet(): boolean;
  packages: Partial<Record<Manager, string>>;
}

const INSTALL: Record<Manager, string> = {
  "apt-get": "apt-get install -y --no-install-recommends",
  dnf: "dnf install -y",
  pacman: "pacman -S --needed --noconfirm",
  brew: "brew install",
};

/** Makes sure of all these needs, or fails with the one command that would. */
export function provide(needs: Need[], mayInstall = process.getuid?.() === 0): void {
  const missing = needs.filter((need) => !need.isMet());
  if (missing.length === 0) return;
  const steps = installSteps(missing);
  if (!mayInstall) {
    const command = steps.map((step) => (step.startsWith("brew") ? step : `sudo ${step}`)).join(" && ");
    throw new Failure(`Missing: ${names(missing)}. Run this, then try again:\n\n    ${command}\n`);
  }
  console.error(`Installing ${names(missing)}`);
  for (const step of steps) run(step.split(" "), { DEBIAN_FRONTEND: "noninteractive" });
  const stillMissing = missing.filter((need) => !need.isMet());
  if (stillMissing.length > 0) throw new Failure(`Still missing after installing: ${names(stillMissing)}.`);
}

/** The need for a program that accepts `--version`. */
export function program(name: string, packages: Need["packages"]): Need {
  return { name, isMet: () => succeeds([name, "--version"]), packages };
}

/** For a package that has one name everywhere. */
export function everywhere(name: string): Need["packages"] {
  return { "apt-get": name, dnf: name, pacman: name, brew: name };
}

function installSteps(missing: Need[]): string[] {
  const manager = (Object.keys(INSTALL) as Manager[]).find((name) => which(name));
  const unknown = missing.filter((need) => !manager || !need.packages[manager]);
  if (!manager || unknown.length > 0) {
    throw new Failure(`Missing: ${names(unknown)}. docs/building.md lists what to install.`);
  }
  const install = [INSTALL[manager], ...missing.map((need) => need.packages[manager])].join(" ");
  return manager === "apt-get" ? ["apt-get update", install] : [install];
}

function names(needs: Need[]): string {
  return needs.map((need) => need.name).join(", ");
}
