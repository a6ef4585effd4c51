import { existsSync } from "node:fs";

const INSTALLED = ["/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome"];

/** Playwright's launch options: for the system's Chromium if there is one, and else for its own. */
export const launchOptions = { executablePath: process.env.CHROMIUM ?? INSTALLED.find(existsSync) };
