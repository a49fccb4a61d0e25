interface EnumClass<E> extends Function {
  prototype: E;
}

abstract class Enum {
  protected constructor(readonly name: string) {}

  static values<E extends Enum>(this: EnumClass<E>): E[] {
    const fields: unknown[] = Object.values(this);
    return fields.filter((x): x is E => x instanceof this);
  }
}

//--
abstract class Op extends Enum {
  static readonly NEGATE: Op =
    new (class extends Op {
      apply(n: number) { return -n; }
    })("NEGATE");

  abstract apply(n: number): number;
  get declaringClass() { return Op; }
}

const [op] = Op.values();
console.log(op.apply(7));
console.log(op.constructor === Op);
console.log(op.declaringClass === Op);
//> -7
//> false
//> true
