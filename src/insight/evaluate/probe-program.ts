// Compiles a copy of the project with probes in it, beside the reader's compilation, which stays as it is.
import ts from "typescript";
import type { Compilation } from "../../compiler/compilation.ts";

/** `texts` holds the files that differ or are new, by compiler path. */
export function compileCopy({ program, layout }: Compilation, texts: Map<string, string>): ts.Program {
  const readFile = (path: string): string | undefined => texts.get(path) ?? program.getSourceFile(path)?.text;
  const ownPaths = new Set([...layout.modules.map((module) => module.path), ...texts.keys()]);
  const host: ts.CompilerHost = {
    // Parsing the libs is most of the cost of a program, so they are shared.
    getSourceFile: (path, options) =>
      ownPaths.has(path)
        ? ts.createSourceFile(path, readFile(path) ?? "", options, true)
        : program.getSourceFile(path),
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: (options) => `/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  const roots = new Set([...program.getRootFileNames(), ...texts.keys()]);
  return ts.createProgram([...roots], program.getCompilerOptions(), host);
}
