import { compiles, rejects, returns, typeOf } from "checks";
import { type AudioBuilder, type ImageBuilder, type Kind, upload } from "./solution";

typeOf("The name image gives an ImageBuilder", () => upload("image")).is<ImageBuilder>();

typeOf("The name audio gives an AudioBuilder", () => upload("audio")).is<AudioBuilder>();

compiles("A Kind known only at run time is accepted", (kind: Kind) => upload(kind).title("Untitled").build().title);

rejects("An unknown name is rejected", [2345, 2769], () => upload("video"));

returns("Each builder makes its own product", [{ title: "Pier", width: 320 }, { title: "Gulls", bitrate: 96 }], () => [
  upload("image").title("Pier").width(320).build(),
  upload("audio").title("Gulls").bitrate(96).build(),
]);

returns("Each call returns a new builder", ["", ""], () => {
  upload("image").title("Pier");
  upload("audio").title("Gulls");
  return [upload("image").build().title, upload("audio").build().title];
});
