// What most playgrounds ship: all of Monaco with its own TypeScript mode, and a list of its markers.
import lz from "lz-string";
import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import StockWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === "typescript" ? new StockWorker() : new EditorWorker()),
};

const container = document.querySelector<HTMLElement>("#editor");
const problems = document.querySelector("section");
if (!container || !problems) throw new Error("The baseline's page lacks its editor or its list.");

const { typescriptDefaults } = monaco.typescript;
typescriptDefaults.setCompilerOptions({ ...typescriptDefaults.getCompilerOptions(), strict: true });

monaco.editor.onDidChangeMarkers(() => {
  const errors = monaco.editor
    .getModelMarkers({})
    .filter(({ severity }) => severity === monaco.MarkerSeverity.Error)
    .map(({ startLineNumber, code, message }) => `${startLineNumber} TS${String(code)} ${message}`);
  problems.textContent = errors.join("\n") || "No problems";
});

monaco.editor.create(container, {
  language: "typescript",
  value: lz.decompressFromEncodedURIComponent(location.hash.slice("#code/".length)),
});
