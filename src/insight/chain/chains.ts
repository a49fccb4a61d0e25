// The type after each call of every fluent chain, with a mark where it went wrong.
import ts from "typescript";
import type { Compilation } from "../../compiler/compilation.ts";
import type { Chain, ChainStep } from "../model.ts";
import { checkFirst, isUnresolved } from "../types.ts";
import { code, MAX_LABEL_LENGTH, print, shorten, written } from "../wording.ts";
import {
  countCalls,
  isCallOrNew,
  type Link,
  startOf,
  unwrap,
  type WrittenChain,
  writtenChains,
} from "./links.ts";
import { explainAny, findLoss } from "./loss.ts";
import { callee, type Member, memberBehind } from "./member.ts";
import { describeRejection, rejectionOf } from "./rejection.ts";

export const MAX_CHAINS = 50;
export const MAX_CHAIN_STEPS = 100;

interface TypedLink extends Link {
  before: ts.Type;
  after: ts.Type;
  error: ts.Diagnostic | undefined;
  isMissing: boolean;
}

type Marking = Pick<ChainStep, "mark" | "reason" | "declaration">;

export function chains(compilation: Compilation): Chain[] {
  const allErrors = checkFirst(compilation);
  const found: Chain[] = [];
  for (const source of compilation.sources) {
    const errors = allErrors.filter((error) => error.file === source);
    for (const chain of writtenChains(source)) {
      if (found.length === MAX_CHAINS) return found;
      const shown = followChain(compilation, chain, errors);
      if (shown) found.push(shown);
    }
  }
  return found;
}

function followChain(
  compilation: Compilation,
  chain: WrittenChain,
  errors: ts.Diagnostic[],
): Chain | undefined {
  const { checker } = compilation;
  const { head } = chain;
  const isFluent = countCalls(chain) >= 2;
  if (!isFluent && chain.links.length < 2 && !isCallOrNew(head)) return undefined;
  const links = chain.links.slice(0, MAX_CHAIN_STEPS - 1).map((link) => withTypes(checker, link, errors));
  const afterACall = isCallOrNew(head) ? links : links.slice(1);
  if (!isFluent && !afterACall.some((link) => link.error || link.isMissing)) return undefined;
  const headPlace = compilation.placeOfNode(head);
  if (!headPlace) return undefined;

  const headType = checker.getTypeAtLocation(head);
  const markings = markLinks(compilation, links);
  const steps: ChainStep[] = [
    {
      label: label(written(head)),
      place: headPlace,
      type: print(checker, headType),
      ...(headType === checker.getAnyType() && markAnyHead(compilation, head)),
    },
    ...links.map((link, index) => ({
      label: label(textOf(link)),
      place: compilation.placeOf({ file: headPlace.file, start: startOf(link), end: endOf(link) }),
      type: print(checker, link.after),
      ...markings[index],
    })),
  ];
  const omitted = chain.links.length - links.length;
  const end = Math.max(...chain.links.slice(-1).map(endOf));
  return { place: { ...headPlace, end }, steps, ...(omitted > 0 && { omitted }) };
}

function withTypes(checker: ts.TypeChecker, link: Link, errors: ts.Diagnostic[]): TypedLink {
  const before = checker.getTypeAtLocation(link.access.expression);
  const after = checker.getTypeAtLocation(link.call ?? link.access);
  // Asked of the types, since `@ts-expect-error` hides the error itself.
  const isMissing =
    !isUnresolved(checker, before) &&
    isUnresolved(checker, after) &&
    !checker.getApparentType(checker.getNonNullableType(before)).getProperty(link.name);
  return { ...link, before, after, isMissing, error: rejectionOf(link, errors) };
}

function markLinks(compilation: Compilation, links: TypedLink[]): Marking[] {
  const { checker } = compilation;
  const lostAt = new Map<string, TypedLink>();
  return links.map((link, index): Marking => {
    const { before, after } = link;
    if (link.isMissing)
      return { mark: "error", reason: explainMissing(checker, link, lostAt.get(link.name)) };
    if (link.error) return { mark: "error", reason: describeRejection(link.error) };
    if (before.flags & ts.TypeFlags.Any) return {};

    const member = memberBehind(checker, link);
    const missedLater = links.slice(index + 1).flatMap((later) => (later.isMissing ? [later.name] : []));
    if (after === checker.getAnyType()) {
      if (!member) return markUnexplainedAny(link.name);
      return blame(compilation, "any", member, explainAny(checker, { before, after, member, missedLater }));
    }
    const loss = member && findLoss(checker, { before, after, member, missedLater });
    if (!loss) return {};
    for (const name of loss.gone) lostAt.set(name, link);
    return blame(compilation, "lost", member, loss.reason);
  });
}

function markAnyHead(compilation: Compilation, head: ts.Expression): Marking {
  const { checker } = compilation;
  const call = unwrap(head);
  const member = ts.isCallExpression(call) && callee(checker, call, written(call.expression));
  if (!member || member.declaredType !== checker.getAnyType())
    return markUnexplainedAny(label(written(head)));
  return blame(compilation, "any", member, `${member.clause}, so nothing is checked from here on.`);
}

function markUnexplainedAny(subject: string): Marking {
  return { mark: "any", reason: `${code(subject)} is \`any\`, so nothing is checked from here on.` };
}

function blame(compilation: Compilation, mark: ChainStep["mark"], member: Member, reason: string): Marking {
  const { declaration } = member;
  const returnType = ts.isFunctionLike(declaration) ? declaration.type : undefined;
  const place = compilation.placeOfNode(declaration);
  // The signature is to blame, so the body is left out.
  const end = (returnType ?? ts.getNameOfDeclaration(declaration) ?? declaration).end;
  return {
    mark,
    reason,
    ...(place && { declaration: { ...place, end: end > place.start ? end : place.end } }),
  };
}

function explainMissing(checker: ts.TypeChecker, link: TypedLink, lostAt: Link | undefined): string {
  const missing = `${code(link.name)} does not exist on ${code(print(checker, link.before))}.`;
  return lostAt ? `${missing} It was lost at ${code(label(textOf(lostAt)))}.` : missing;
}

function endOf({ call, access }: Link): number {
  return (call ?? access).end;
}

function textOf(link: Link): string {
  return written(link.call ?? link.access, startOf(link));
}

function label(text: string): string {
  if (text.length <= MAX_LABEL_LENGTH || !text.endsWith(")")) return shorten(text);
  return `${shorten(text, MAX_LABEL_LENGTH - 1)})`;
}
