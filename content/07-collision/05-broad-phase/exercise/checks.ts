import { returns } from "checks";
import { build, candidates, type Tree } from "./solution";

returns("Clips in one node are paired once", ["AB", "AC", "BC"], () => {
  const clip = (name: string, from: number, to: number) => ({ name, from, to });
  const tree: Tree = { here: [clip("A", 0, 2), clip("B", 1, 3), clip("C", 3, 4)] };
  return candidates(tree).map(([a, b]) => [a.name, b.name].sort().join("")).sort();
});

returns("A clip is paired with both halves, but the halves are not paired", ["AB", "AC"], () => {
  const clip = (name: string, from: number, to: number) => ({ name, from, to });
  const tree: Tree = {
    here: [clip("A", 30, 34)],
    early: { here: [clip("B", 2, 6)] },
    late: { here: [clip("C", 33, 40)] },
  };
  return candidates(tree).map(([a, b]) => [a.name, b.name].sort().join("")).sort();
});

returns("A clip is paired with those far below it", ["AB", "AC", "BC"], () => {
  const clip = (name: string, from: number, to: number) => ({ name, from, to });
  const tree: Tree = {
    here: [clip("A", 2, 40)],
    early: { here: [], early: { here: [clip("B", 3, 9)], early: { here: [clip("C", 1, 4)] } } },
  };
  return candidates(tree).map(([a, b]) => [a.name, b.name].sort().join("")).sort();
});

returns("On a long timeline, the tree misses no overlap", 0, () => {
  const clips = Array.from({ length: 40 }, (_, i) => {
    const from = (i * 37) % 58;
    return { name: `${i}`, from, to: from + 1 + (i % 6) };
  });
  const pairs = candidates(build(clips));
  const missed = clips.flatMap((a, i) =>
    clips
      .slice(i + 1)
      .filter((b) => a.from < b.to && b.from < a.to)
      .filter((b) => !pairs.some((pair) => pair.includes(a) && pair.includes(b))),
  );
  return missed.length;
});
