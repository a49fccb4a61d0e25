export interface Comment {
  text: string;
  replies: Comment[];
}

export function countComments(comment: Comment): number {
  let total = 1;
  for (const reply of comment.replies) {
    total += countComments(reply);
  }
  return total;
}

const thread: Comment = {
  text: "Is it recursive?",
  replies: [
    { text: "Yes.", replies: [{ text: "Thanks.", replies: [] }] },
  ],
};

console.log(countComments(thread));
