type Paths<T> = T extends object
  ? {
      [K in keyof T & string]: K | `${K}.${Paths<T[K]>}`;
    }[keyof T & string]
  : never;

//--
interface Employee {
  name: string;
  manager: Employee;
}

type Field = Paths<Employee>; //! TS2615
