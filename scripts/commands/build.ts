import { build, buildArguments } from "../build/index.ts";

/** `npm run build [-- --quick --api]` */
export async function main(args: string[]): Promise<void> {
  await build(buildArguments(args).options);
}
