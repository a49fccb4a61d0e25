// @filename: json.ts
export type Json =
  | string | number | boolean | null
  | Json[]
  | { [key: string]: Json };

// @filename: main.ts
import type { Json } from "./json";

const reply: Json = { ok: true, items: [1, 2] };
