import { existsSync } from "node:fs";
import { findOnPath } from "../shell.ts";
import { installPackages } from "./debian.ts";

const BROWSERS = {
  chromium: {
    setting: "EVENKEEL_CHROMIUM",
    debianPackage: "chromium",
    programs: ["chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ],
  },
  firefox: {
    setting: "EVENKEEL_FIREFOX",
    debianPackage: "firefox-esr",
    programs: ["firefox-esr", "firefox"],
    places: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:/Program Files/Mozilla Firefox/firefox.exe",
    ],
  },
};

export type BrowserName = keyof typeof BROWSERS;

/** The path of a browser for the tests, which is installed if it is missing. */
export function browserPath(name: BrowserName): string {
  const { setting, debianPackage, programs, places } = BROWSERS[name];
  const found = process.env[setting] ?? findOnPath(programs) ?? places.find(existsSync);
  if (found) return found;
  const otherwise = `Install it, and put it on PATH or its path in ${setting}.`;
  installPackages([debianPackage], `${name} for the browser tests`, otherwise);
  return findOnPath(programs) ?? debianPackage;
}
