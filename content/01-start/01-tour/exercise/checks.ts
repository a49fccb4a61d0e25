import { compiles, rejects, returns } from "checks";
import { type Comment, countComments } from "./solution";

compiles("A reply can have replies", () => {
  const deep: Comment = { text: "a", replies: [{ text: "b", replies: [{ text: "c", replies: [] }] }] };
});

rejects("A bare string is not a reply", 2322, () => {
  const loose: Comment = { text: "a", replies: ["b"] };
});

returns("A comment with no replies counts as one", 1, () => countComments({ text: "a", replies: [] }));

returns("Replies count at any depth", 6, () => {
  const say = (...replies: Comment[]): Comment => ({ text: "…", replies });
  return countComments(say(say(say(say())), say(say())));
});
