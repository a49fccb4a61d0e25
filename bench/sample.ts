// The code that both sites are given.
import lz from "lz-string";

export const LESSON = "builders/lost-subtype/";

const BUILDERS = `class ProjectBuilder {
  protected parts: Record<string, string> = {};
  name(name: string): ProjectBuilder {
    this.parts.name = name;
    return this;
  }
}

class FileBuilder extends ProjectBuilder {
  path(path: string): this {
    this.parts.path = path;
    return this;
  }
}
`;

// The first error, TS2339, stays near the top, where the editor draws its squiggle.
const OPENING = `${BUILDERS}
console.log("printed", Math.random());
const builder = new FileBuilder();
builder.name("Atlas").path("/srv/atlas");
`;

// One more letter is a second error, TS2551.
const LAST_LINE = "export const chosen = builder.path";

/** A builder that loses its subtype, followed by enough renamed copies to reach about that many lines. */
export function sample(lines: number = 0): string {
  const copies = Math.floor(lines / BUILDERS.split("\n").length) - 1;
  const more = Array.from({ length: Math.max(copies, 0) }, (_, index) =>
    BUILDERS.replaceAll("Builder", `Builder${index}`),
  );
  return [OPENING, ...more, LAST_LINE].join("\n");
}

export function linkTo(code: string): string {
  return `#code/${lz.compressToEncodedURIComponent(code)}`;
}
