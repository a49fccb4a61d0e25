import { sameType } from "checks";
import type { Leaks, PizzaBuilder } from "./solution";

interface Sound {
  colour(name: string): this;
  resize(width: number, height: number): Sound;
  build(): number;
}

interface WithVoidSetter {
  open(): this;
  close(code: number): void;
}

interface WithAnySetter {
  open(): this;
  extra(key: string): any;
}

interface WithProperties {
  count: number;
  label?: string;
  reset(): object;
}

sameType<Leaks<PizzaBuilder>, "size" | "note">("PizzaBuilder leaks at size and note");

sameType<Leaks<Sound>, never>("A builder whose setters all keep its type has no leaks");

sameType<Leaks<WithVoidSetter>, "close">("A setter that returns nothing leaks");

sameType<Leaks<WithAnySetter>, "extra">("A setter that returns any leaks");

sameType<Leaks<WithProperties>, "reset">("Properties are left out, optional or not");
