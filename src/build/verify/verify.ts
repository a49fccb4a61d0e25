// All that can be wrong with a page.
import type { Content, Library } from "../content/library.ts";
import type { Finding } from "../finding.ts";
import { verifyErrorPage } from "./error-page.ts";
import { verifyExercise } from "./exercise.ts";
import { verifyLinks } from "./links.ts";
import { verifyTries } from "./tries.ts";

export async function verifyContent(content: Content, library: Library): Promise<Finding[]> {
  const { course, toolchain } = library;
  const errorSource = course.errors.find((each) => each === content.source);
  return [
    ...content.findings,
    ...(errorSource ? verifyErrorPage(errorSource, content.examples, course) : []),
    ...(content.exercise ? await verifyExercise(content.exercise, toolchain.engine) : []),
    ...(await verifyTries(content, toolchain.engine)),
    ...(await verifyLinks(content, library)),
  ];
}
