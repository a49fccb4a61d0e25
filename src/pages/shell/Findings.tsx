// What the verifier found, shown to an author under `dev`.
import type { ReactNode } from "react";

export function Findings({ findings }: { findings: string[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <details className="findings" open>
      <summary>The verifier found {findings.length} to mend</summary>
      {findings.map((finding) => (
        <pre key={finding}>{finding}</pre>
      ))}
    </details>
  );
}
