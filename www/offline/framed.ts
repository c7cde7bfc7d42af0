// The single file can stand in for embed.html, where a sandbox would refuse separate files.
import { embed } from "../embed/frame.ts";

if (parent !== window) embed();
