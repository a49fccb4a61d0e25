// Evaluates emitted modules, each after those it imports.
import type { SandboxModule } from "../protocol.ts";

type Factory = (exports: object, require: (specifier: string) => object) => () => Promise<void>;

// Called by another name, eval sees only globals, and none of the runtime's variables.
// oxlint-disable-next-line no-eval
const evaluateGlobally: (code: string) => Factory = eval;

export async function evaluateModules(
  modules: SandboxModule[],
  builtIn: (name: string, importer: string) => object | undefined,
): Promise<void> {
  const exportsOf = new Map<SandboxModule, object>();

  function resolve(specifier: string, importer: SandboxModule): SandboxModule | undefined {
    if (!/^\.{0,2}\/|^\.{1,2}$/.test(specifier)) return undefined;
    const path = decodeURIComponent(new URL(specifier, `file://${importer.path}`).pathname);
    const stem = path.replace(/\.[jt]sx?$|\/$/, "");
    const candidates = [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`];
    return modules.find((module) => candidates.includes(module.path));
  }

  async function evaluate(module: SandboxModule): Promise<void> {
    if (exportsOf.has(module)) return;
    const exports = {};
    exportsOf.set(module, exports);
    for (const specifier of module.imports) {
      const imported = resolve(specifier, module);
      if (imported) await evaluate(imported);
    }
    const require = (specifier: string): object => {
      const imported = resolve(specifier, module);
      const found = imported ? exportsOf.get(imported) : builtIn(specifier, module.path);
      if (found) return found;
      throw new Error(
        `Cannot import "${specifier}". Only this project's files can be imported, not npm packages.`,
      );
    };
    const source = `(exports, require) => async function () {\n${module.code}\n}`;
    await evaluateGlobally(`${source}\n//# sourceURL=reader-module-${modules.indexOf(module)}`)(
      exports,
      require,
    )();
  }

  for (const module of modules) await evaluate(module);
}
