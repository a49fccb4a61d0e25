type Table<Row extends Record<string, unknown>> = Row[];
type Plugins<C extends new () => object> = C[];

interface User { name: string }
abstract class Exporter {}

type Users = Table<User>; //! TS2344
type Exporters = Plugins<typeof Exporter>; //! TS2344
