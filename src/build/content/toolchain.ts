import { Engine } from "../engine/engine.ts";
import type { Toolchain } from "./library.ts";
import { MdxLoader } from "./mdx.ts";

export function createToolchain(): Toolchain {
  return { engine: new Engine(), mdx: new MdxLoader() };
}

/** Runs the work, then ends the toolchain's threads so that the process can exit. */
export async function withToolchain<T>(work: (toolchain: Toolchain) => Promise<T>): Promise<T> {
  const toolchain = createToolchain();
  try {
    return await work(toolchain);
  } finally {
    toolchain.engine.dispose();
    await toolchain.mdx.dispose();
  }
}
