// The script of dist/embed.html. It runs before the element is defined.
import { embed } from "./frame.ts";

embed();
