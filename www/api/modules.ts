// Finds and compiles the WebAssembly modules, and says what to change where that fails.
import { inPackage, viteAdvice } from "./addresses.ts";
import { badField, failure, messageOf } from "./errors.ts";

/** A WebAssembly module: its address (or in Node its path), its bytes, or itself. */
export type WasmSource = string | URL | Response | BufferSource | WebAssembly.Module;

// Each address is spelt out, so that bundlers see the file and copy it.
const ADDRESSES = {
  evenkeel: (): URL => new URL("./evenkeel.wasm", import.meta.url),
  "evenkeel-reader": (): URL => new URL("./evenkeel-reader.wasm", import.meta.url),
  "evenkeel-workbook": (): URL => new URL("./evenkeel-workbook.wasm", import.meta.url),
};

export type ModuleName = keyof typeof ADDRESSES;

type Supplier = (name: ModuleName) => WasmSource | Promise<WasmSource>;

let supply: Supplier = (name) => inPackage(ADDRESSES[name]());
const compiled = new Map<ModuleName, Promise<WebAssembly.Module>>();

/** For builds whose modules are not files beside the script: the single file and the worker. */
export function supplyModules(supplier: Supplier): void {
  supply = supplier;
}

/** Compiles a module once. After a failure, the next call tries again. */
export function loadModule(
  name: ModuleName,
  source?: WasmSource | Promise<WasmSource>,
): Promise<WebAssembly.Module> {
  let module = compiled.get(name);
  if (!module) {
    module = Promise.resolve(source ?? supply(name)).then(compile);
    compiled.set(name, module);
    module.catch(() => compiled.delete(name));
  }
  return module;
}

async function compile(source: WasmSource): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") {
    throw cannotLoad(
      "WebAssembly is switched off in this browser. Allow it for this site, or use another browser.",
    );
  }
  if (source instanceof WebAssembly.Module) return source;
  // Bytes, unlike a stream, compile whatever type the server gives them.
  const bytes = await bytesOf(source);
  try {
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw cannotLoad(whyNotCompiled(error));
  }
}

async function bytesOf(source: WasmSource): Promise<BufferSource> {
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) return source as BufferSource;
  if (source instanceof Response) return bodyOf(source);
  if (typeof source !== "string" && !(source instanceof URL)) {
    throw badField("source", "must be the address or the bytes of evenkeel.wasm, or left out.");
  }
  const address = String(source);
  const isFile = globalThis.process?.versions?.node && !/^(https?|data|blob):/.test(address);
  return isFile ? readFile(address) : download(address);
}

async function readFile(address: string): Promise<BufferSource> {
  // In a variable, so that bundlers for the browser leave it alone.
  const fileSystem = "node:fs/promises";
  const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ fileSystem);
  return readFile(address.startsWith("file:") ? new URL(address) : address).catch(() => {
    throw cannotLoad(`${address} cannot be read. Put it there, or give its place to init().`);
  });
}

async function download(address: string): Promise<BufferSource> {
  const response = await fetch(address).catch(() => {
    throw cannotLoad(
      address.startsWith("file:")
        ? "a page opened from disk may not load other files. Open evenkeel.html instead."
        : `${address} could not be fetched. Check the connection. A Content-Security-Policy must ` +
            "allow it in connect-src, and a server on another origin must send " +
            "Access-Control-Allow-Origin.",
    );
  });
  return bodyOf(response);
}

async function bodyOf(response: Response): Promise<BufferSource> {
  if (response.ok) return checked(await response.arrayBuffer(), response.url);
  const advice =
    viteAdvice() ??
    "Put that file there. If it is there already, add the MIME type application/wasm for .wasm: " +
      "IIS hides unknown types.";
  throw cannotLoad(`the server answered ${response.status} for ${response.url}. ${advice}`);
}

/** Many servers answer for a file that they lack with a page, and call it a success. */
function checked(bytes: ArrayBuffer, address: string): ArrayBuffer {
  const isPage = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, 64)));
  if (!isPage) return bytes;
  const advice = viteAdvice() ?? "Put the file there, or check that this is no sign-in page.";
  throw cannotLoad(`the server sent a web page for ${address}. ${advice}`);
}

/** A module with one SIMD instruction: `(func (result v128) i32.const 0 i8x16.splat)`. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
  11,
];

function whyNotCompiled(error: unknown): string {
  const message = messageOf(error);
  if (/unsafe-eval|CSP|Content.Security.Policy/i.test(message)) {
    return "this site's Content-Security-Policy forbids WebAssembly. Add 'wasm-unsafe-eval' to script-src.";
  }
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    return "this browser has no WebAssembly SIMD. Use Chrome or Edge 111, Firefox 121, Safari 16.4 or later.";
  }
  return `its .wasm file is damaged, or the server sent something else, such as a sign-in page. Copy the file again. (${message})`;
}

function cannotLoad(reason: string): Error {
  return failure("cannot-load", `Evenkeel cannot start: ${reason}`);
}
