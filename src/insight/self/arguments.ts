// What a class passes for the self parameters of the types it extends or implements.
import ts from "typescript";
import { descendants } from "../../compiler/syntax.ts";
import { filledInBound } from "../internals.ts";
import { classOf, isUnresolved, lineageOf } from "../types.ts";
import { isSelfParameter, parametersOf } from "./parameters.ts";

export interface SelfArgument {
  node: ts.TypeNode;
  type: ts.Type;
  parameter: ts.TypeParameterDeclaration;
  /** With the arguments filled in. */
  bound: ts.Type | undefined;
  holds: boolean;
  /** Whether it stands for the subclass, and names a class that this class is not. */
  isOtherClass: boolean;
}

/** Includes any argument with a recursive bound, such as the partner's in a message and builder pair. */
export function selfArguments(
  checker: ts.TypeChecker,
  heritage: ts.ExpressionWithTypeArguments,
): SelfArgument[] {
  if (!heritage.typeArguments) return [];
  const parameters = parametersOf(checker.getTypeAtLocation(heritage));
  return heritage.typeArguments.flatMap((node, index) => {
    const parameter = parameters[index];
    if (!parameter) return [];
    const isSelf = isSelfParameter(checker, parameter);
    if (!isSelf && !hasRecursiveBound(parameter)) return [];
    const type = checker.getTypeFromTypeNode(node);
    if (isUnresolved(checker, type)) return [];
    const bound = filledInBound(checker, node);
    const holds = !bound || checker.isTypeAssignableTo(type, bound);
    const isOtherClass = isSelf && namesOtherClass(checker, type, heritage.parent.parent);
    return [{ node, type, parameter, bound, holds, isOtherClass }];
  });
}

function hasRecursiveBound({ name, constraint }: ts.TypeParameterDeclaration): boolean {
  const parts = constraint ? [...descendants(constraint)] : [];
  return parts.some((part) => ts.isTypeReferenceNode(part) && part.typeName.getText() === name.text);
}

/** Goes by declarations, not by shape: two classes that are still empty have the same shape. */
function namesOtherClass(checker: ts.TypeChecker, argument: ts.Type, subclass: ts.Node): boolean {
  const named = classOf(argument);
  if (!named || !(named.flags & ts.SymbolFlags.Class) || !ts.isClassLike(subclass)) return false;
  const own = checker.getTypeAtLocation(subclass).getSymbol();
  return own !== undefined && !lineageOf(checker, checker.getDeclaredTypeOfSymbol(own)).has(named);
}
