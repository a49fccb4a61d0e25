export enum Opcode { Idle = 0, Read = 1, Write = 4 }
export enum Channel { Radio = "radio", Cable = "cable" }

type EnumLike = Record<string, string | number>;

export function members(source: EnumLike) {
  return Object.values(source);
}

export function parse(source: EnumLike, input: unknown) {
  return members(source).find((value) => value === input);
}

console.log(members(Opcode), parse(Opcode, "Read"));
