// Recognises a self parameter: the type parameter through which a base class learns of its subclass.
import ts from "typescript";
import { classOf, heritageOf, isClassOrInterface, typeArgumentsOf } from "../types.ts";

// With no bound, only the name says that a parameter is meant for the subclass.
const SELF_NAME = /^T?Self$/;

export function isSelfParameter(checker: ts.TypeChecker, parameter: ts.TypeParameterDeclaration): boolean {
  const owner = parameter.parent;
  if (!isClassOrInterface(owner)) return false;
  if (SELF_NAME.test(parameter.name.text)) return true;
  if (!parameter.constraint) return false;

  const own = checker.getTypeAtLocation(parameter);
  const bound = checker.getTypeFromTypeNode(parameter.constraint);
  // `T extends Base<T>` counts in `Base` and in a layer that extends `Base<T>`, but not in a list of them.
  const selves = [owner, ...heritageOf(owner)].map((node) => checker.getTypeAtLocation(node));
  return (bound.isIntersection() ? bound.types : [bound]).some((part) =>
    selves.some((self) => {
      const position = typeArgumentsOf(checker, self).indexOf(own);
      return classOf(part) === classOf(self) && typeArgumentsOf(checker, part)[position] === own;
    }),
  );
}

/** The type parameters that a heritage type's arguments are given for, in order. */
export function parametersOf(base: ts.Type): readonly ts.TypeParameterDeclaration[] {
  const declarations = classOf(base)?.declarations?.filter(isClassOrInterface) ?? [];
  return declarations.find((declaration) => declaration.typeParameters)?.typeParameters ?? [];
}
