import { build, buildArguments } from "../build/index.ts";
import { listen, serveFolder } from "../static-server.ts";

const USUAL_PORT = 8080;

/** `npm start`: makes a quick build of the page and serves it, on PORT if that is set. */
export async function main(args: string[]): Promise<void> {
  await build({ ...buildArguments(args).options, quick: true });
  const answer = serveFolder("dist");
  const { port } = await (process.env.PORT
    ? listen(answer, Number(process.env.PORT))
    : listen(answer, USUAL_PORT).catch(() => listen(answer)));
  console.log(`Evenkeel is at http://localhost:${port}/ until you press Ctrl+C.`);
}
