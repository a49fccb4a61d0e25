// Finds fluent chains in the syntax, and cuts each into its links.
import ts from "typescript";
import { descendants } from "../../compiler/syntax.ts";
import { MAX_LABEL_LENGTH, shorten, written } from "../wording.ts";

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** One `.member` or `.member(…)`. */
export interface Link {
  access: Access;
  call: ts.CallExpression | undefined;
  name: string;
}

export interface WrittenChain {
  /** What the first call is made on: `new FileBuilder()`, `this.builder`. */
  head: ts.Expression;
  links: Link[];
}

/** Every run of members with a call in it or `new` before it. The caller decides which are worth showing. */
export function* writtenChains(source: ts.SourceFile): Generator<WrittenChain> {
  const taken = new Set<ts.Node>();
  for (const node of descendants(source)) {
    const links: Link[] = [];
    for (let link = linkAt(node); link && !taken.has(link.access); link = linkAt(link.access.expression)) {
      taken.add(link.access);
      // A half-typed `builder.` has a member without a name.
      if (link.name) links.push(link);
    }
    links.reverse();
    const first = links[0];
    if (!first) continue;
    const start = isCallOrNew(first.access.expression) ? 0 : links.findIndex((link) => link.call);
    const head = links[start]?.access.expression;
    if (head) yield { head, links: links.slice(start) };
  }
}

export function countCalls({ head, links }: WrittenChain): number {
  return links.filter((link) => link.call).length + Number(ts.isCallExpression(unwrap(head)));
}

export function isCallOrNew(expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  return ts.isCallExpression(inner) || ts.isNewExpression(inner);
}

function linkAt(node: ts.Node): Link | undefined {
  const inner = unwrap(node);
  const call = ts.isCallExpression(inner) ? inner : undefined;
  const access = call ? unwrap(call.expression) : inner;
  if (ts.isPropertyAccessExpression(access)) return { access, call, name: access.name.text };
  if (!ts.isElementAccessExpression(access)) return undefined;
  const key = access.argumentExpression;
  return { access, call, name: ts.isStringLiteralLike(key) ? key.text : `[${key.getText()}]` };
}

export function unwrap(node: ts.Node): ts.Node {
  let inner = node;
  while (ts.isParenthesizedExpression(inner) || ts.isNonNullExpression(inner)) inner = inner.expression;
  return inner;
}

/** The link's own text starts at its dot or bracket, not at the start of the chain. */
export function startOf({ access }: Link): number {
  return (access.getChildAt(1) ?? access).getStart();
}

export function endOf({ call, access }: Link): number {
  return (call ?? access).end;
}

/** A link or a head as written, on one line. A call that is cut short keeps its closing bracket. */
export function labelOf(step: Link | ts.Expression): string {
  const text = "access" in step ? written(step.call ?? step.access, startOf(step)) : written(step);
  if (text.length <= MAX_LABEL_LENGTH || !text.endsWith(")")) return shorten(text);
  return `${shorten(text, MAX_LABEL_LENGTH - 1)})`;
}
