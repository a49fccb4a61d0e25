export interface Comment {
  text: string;
  replies: Comment[];
}

export function countComments(comment: Comment): number {
  return 1 + comment.replies.length;
}

const thread: Comment = {
  text: "Is it recursive?",
  replies: [
    { text: "Yes.", replies: [{ text: "Thanks.", replies: [] }] },
  ],
};

console.log(countComments(thread));
