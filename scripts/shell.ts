import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

export type Environment = Record<string, string>;

/** Progress goes to stderr, since `npm pack --json` builds too and its output must stay JSON. */
export function say(message: string): void {
  console.error(message);
}

/** Runs a command in view, and throws if it fails. */
export function run(command: string, args: string[], env: Environment = {}): void {
  const ended = spawnSync(command, args, { stdio: "inherit", env: { ...process.env, ...env } });
  if (ended.status !== 0) throw failureOf(command, args, ended.error);
}

/** As `run`, but other commands may run beside it. */
export function runBeside(command: string, args: string[], env: Environment = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (cause?: Error): void => reject(failureOf(command, args, cause));
    spawn(command, args, { stdio: "inherit", env: { ...process.env, ...env } })
      .on("error", fail)
      .on("exit", (status) => (status === 0 ? resolve() : fail()));
  });
}

function failureOf(command: string, args: string[], cause?: Error): Error {
  return new Error(
    `\`${[command, ...args].join(" ")}\` failed${cause ? `: ${cause.message}` : "."}`,
  );
}

/** Runs a script with this Node, which needs no shell on any system. */
export function runNode(args: string[], env: Environment = {}): void {
  run(process.execPath, args, env);
}

/** What a command prints, or undefined if it is missing or fails. */
export function output(command: string, args: string[], env: Environment = {}): string | undefined {
  const ended = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });
  return ended.status === 0 ? ended.stdout.trim() : undefined;
}

/** The full path of the first of these programs that is on PATH. */
export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const ending = process.platform === "win32" ? ".exe" : "";
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name + ending)));
  return paths.find(existsSync);
}

/** The file at `path`, or every file under it, in a fixed order. */
export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).sort();
  return names.flatMap((name) => filesAt(join(path, name)));
}
