const config = {
  debug: false,
  server: { host: "localhost", tls: { port: 443 } },
};

type Paths<T> = T extends object
  ? {
      [K in keyof T & string]: K | `${K}.${Paths<T[K]>}`;
    }[keyof T & string]
  : never;

//--
type At<T, P> = P extends `${infer Head}.${infer Rest}`
  ? At<T[Head & keyof T], Rest>
  : T[P & keyof T];

function get<T, P extends Paths<T>>(from: T, path: P): At<T, P> {
  let value: any = from;
  for (const key of path.split(".")) value = value[key];
  return value;
}

const port = get(config, "server.tls.port");
//    ^?
console.log(port);

const typo = () => get(config, "server.tsl.port"); //! TS2345
//> 443
