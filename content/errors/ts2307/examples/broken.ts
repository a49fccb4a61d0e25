import type { JsonValue } from "type-fest"; //! TS2307
import type { Json } from "./json"; //! TS2307
