export type Comment = {
  text: string;
  replies: readonly Comment[];
};

export function countComments(comment: Comment): number {
  const all = [comment];
  for (const each of all) all.push(...each.replies);
  return all.length;
}
