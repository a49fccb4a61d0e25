import ts from "typescript";

export function isLib(path: string): boolean {
  return /^\/lib\.(.*\.)?d\.ts$/.test(path);
}

/** The stock registry parses every lib again when an option changes. This one parses each once. */
export function createLibKeepingRegistry(): ts.DocumentRegistry {
  const stock = ts.createDocumentRegistry(true, "/");
  const libs = new Map<string, ts.SourceFile>();

  const keepingLibs =
    (method: "acquireDocumentWithKey" | "updateDocumentWithKey"): ts.DocumentRegistry[typeof method] =>
    (fileName, path, settings, key, snapshot, version, ...rest) => {
      if (!isLib(fileName)) return stock[method](fileName, path, settings, key, snapshot, version, ...rest);
      const lib =
        libs.get(fileName) ??
        ts.createLanguageServiceSourceFile(fileName, snapshot, ts.ScriptTarget.Latest, version, false);
      libs.set(fileName, lib);
      return lib;
    };

  return {
    ...stock,
    acquireDocumentWithKey: keepingLibs("acquireDocumentWithKey"),
    updateDocumentWithKey: keepingLibs("updateDocumentWithKey"),
    releaseDocumentWithKey: (path, key, scriptKind?: ts.ScriptKind, format?: ts.ResolutionMode) => {
      if (!isLib(path)) stock.releaseDocumentWithKey(path, key, scriptKind ?? ts.ScriptKind.TS, format);
    },
  };
}
