import { compiles, rejects, returns, sameType } from "checks";
import { type Rule, type Spacing, toCss } from "./solution";

compiles("Rules nest to any depth", (inner: Rule) => {
  const outer: Rule = { width: 0, nav: { color: "red", ul: inner } };
});

rejects("A boolean is rejected deep inside", [2322, 2345], () => toCss({ nav: { ul: { li: { hidden: true } } } }));

rejects("A rule cannot be changed", 2542, (rule: Rule) => {
  rule["color"] = "red";
});

compiles("A Spacing can be used as a rule", (spacing: Spacing) => {
  toCss(spacing);
  toCss({ nav: spacing });
});

sameType<keyof Spacing, "margin" | "padding">("Spacing has its two keys and no others");

returns("Nested rules are printed", "nav { color: teal; ul { margin: 0; } }", () =>
  toCss({ nav: { color: "teal", ul: { margin: 0 } } }),
);
