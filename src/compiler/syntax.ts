// Small walks over a syntax tree.
import ts from "typescript";

/** The innermost node whose own text, leading comments aside, covers the offset. */
export function nodeAt(source: ts.SourceFile, offset: number): ts.Node {
  let node: ts.Node = source;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((candidate) =>
      candidate.getStart(source) <= offset && offset < candidate.end ? candidate : undefined,
    );
    if (!child) return node;
    node = child;
  }
}

/** Every node under the root, in source order. No recursion, since a long chain is a deep tree. */
export function* descendants(root: ts.Node): Generator<ts.Node> {
  const pending: ts.Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.toReversed()) pending.push(child);
  }
}

export function isInsideLiteral(source: ts.SourceFile, offset: number): boolean {
  const node = nodeAt(source, offset);
  return ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node);
}
