// The compiler's worker in the browser.
import { expose } from "comlink";
import libs from "virtual:libs";
import type { LibLoader } from "../compiler/libs.ts";
import { createService } from "./service.ts";

const loadLibs: LibLoader = async (group) => {
  if (group === "core") return libs.core;
  const response = await fetch(new URL(libs.files[group] ?? "", location.href));
  if (!response.ok) throw new Error(`its ${group} types did not download`);
  return response.json();
};

expose(createService(loadLibs));
