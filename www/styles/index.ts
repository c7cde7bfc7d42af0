// Lit adopts these as constructed stylesheets, which a strict Content-Security-Policy allows.
import { unsafeCSS } from "lit";
import ahead from "./ahead.css";
import base from "./base.css";
import buttons from "./buttons.css";
import fields from "./fields.css";
import layout from "./layout.css";
import plan from "./plan.css";
import report from "./report.css";
import tabs from "./tabs.css";
import theme from "./theme.css";

export const styles = [theme, base, buttons, fields, layout, plan, tabs, ahead, report].map(
  unsafeCSS,
);
