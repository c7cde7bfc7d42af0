import { init } from "../api/index.ts";

await init();
