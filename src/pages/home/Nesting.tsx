// The home page's ornament: a bound that holds itself, drawn by a component that does too.
import type { ReactNode } from "react";

const DEPTH = 5;

function Level({ depth }: { depth: number }): ReactNode {
  return (
    <div>
      <span>{depth === DEPTH ? "T extends Node<T>" : "Node<T>"}</span>
      {depth > 0 && <Level depth={depth - 1} />}
    </div>
  );
}

export function Nesting(): ReactNode {
  return (
    <div className="nesting" aria-hidden="true">
      <Level depth={DEPTH} />
    </div>
  );
}
