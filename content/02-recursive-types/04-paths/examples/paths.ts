const config = {
  debug: false,
  server: { host: "localhost", tls: { port: 443 } },
};

//--
type Paths<T> = T extends object
  ? {
      [K in keyof T & string]: K | `${K}.${Paths<T[K]>}`;
    }[keyof T & string]
  : never;

type Setting = Paths<typeof config>;
//   ^?
