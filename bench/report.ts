// Medians, and tables in Markdown.

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export const ms = (time: number): string => `${Math.round(time).toLocaleString("en")} ms`;
export const kB = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString("en")} kB`;
export const ratio = (ours: number, theirs: number): string => (ours / theirs).toFixed(3);

export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
