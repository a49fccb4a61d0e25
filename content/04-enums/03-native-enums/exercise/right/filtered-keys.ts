export enum Opcode { Idle = 0, Read = 1, Write = 4 }
export enum Channel { Radio = "radio", Cable = "cable" }

export function members<E extends object>(source: E): E[keyof E][] {
  return Object.keys(source)
    .filter((key): key is keyof E & string => `${+key}` !== key)
    .map((key) => source[key]);
}

export function parse<E extends object>(source: E, input: unknown): E[keyof E] | undefined {
  for (const member of members(source)) {
    if (member === input) return member;
  }
  return undefined;
}
