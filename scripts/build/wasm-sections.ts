// Just enough of WebAssembly's binary format to read a module's functions and to name them.

const [CUSTOM, CODE] = [0, 10];
const HEADER_BYTES = 8;
const FUNCTION_NAMES = 1;

interface Section {
  id: number;
  whole: Buffer;
  content: Buffer;
}

/** The code of each function that the module defines, in order. */
export function functionBodies(module: Buffer): Buffer[] {
  const code = sectionsOf(module).find(({ id }) => id === CODE);
  if (!code) return [];
  const reader = new Reader(code.content);
  return Array.from({ length: reader.number() }, () => reader.sized());
}

/** The module with these names for the functions that it defines, in place of all its own names. */
export function withFunctionNames(module: Buffer, names: string[]): Buffer {
  const first = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(module))).filter(
    ({ kind }) => kind === "function",
  ).length;
  const entries = names.flatMap((name, index) => [number(first + index), sized(Buffer.from(name))]);
  const list = sized(number(names.length), ...entries);
  const section = sized(sized(Buffer.from("name")), Buffer.of(FUNCTION_NAMES), list);
  const isNames = ({ id, content }: Section): boolean =>
    id === CUSTOM && new Reader(content).sized().toString() === "name";
  const kept = sectionsOf(module).flatMap((it) => (isNames(it) ? [] : [it.whole]));
  return Buffer.concat([module.subarray(0, HEADER_BYTES), ...kept, Buffer.of(CUSTOM), section]);
}

function sectionsOf(module: Buffer): Section[] {
  const reader = new Reader(module, HEADER_BYTES);
  const sections: Section[] = [];
  while (reader.at < module.length) {
    const start = reader.at;
    const id = reader.number();
    const content = reader.sized();
    sections.push({ id, content, whole: module.subarray(start, reader.at) });
  }
  return sections;
}

class Reader {
  constructor(
    private readonly bytes: Buffer,
    public at = 0,
  ) {}

  /** Unsigned LEB128. */
  number(): number {
    const byte = this.bytes.readUInt8(this.at++);
    return byte < 128 ? byte : byte - 128 + 128 * this.number();
  }

  sized(): Buffer {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

function number(value: number): Buffer {
  if (value < 128) return Buffer.of(value);
  return Buffer.concat([Buffer.of(128 + (value % 128)), number(Math.floor(value / 128))]);
}

function sized(...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  return Buffer.concat([number(content.length), content]);
}
