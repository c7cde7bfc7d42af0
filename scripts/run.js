// The entry of every npm script. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`Evenkeel needs Node 20 or later, and this is ${process.version}.`);
  process.exit(1);
}

/** @param {string} path @returns {any} */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @param {string} name @returns {boolean} */
function isInstalledAsLocked(name) {
  const manifest = `node_modules/${name}/package.json`;
  const locked = readJson("package-lock.json").packages[`node_modules/${name}`];
  return existsSync(manifest) && readJson(manifest).version === locked?.version;
}

if (!Object.keys(readJson("package.json").devDependencies).every(isInstalledAsLocked)) {
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run";
  console.error(`Installing the npm packages into node_modules: ${command}`);
  if (spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status !== 0) {
    console.error(`That failed. Run \`${command}\` once the registry can be reached.`);
    process.exit(1);
  }
}

const { register } = await import("tsx/esm/api");
register();
try {
  const { main } = await import(`./commands/${process.argv[2]}.ts`);
  await main(process.argv.slice(3));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
