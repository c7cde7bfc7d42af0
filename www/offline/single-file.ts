// The script of dist/evenkeel.html. The element starts as it is defined, so it comes last.
import "./packed-files.ts";
import "./framed.ts";
import "../element/index.ts";
