import { rejects, returns, typeOf } from "checks";
import { Clearance, Severity } from "./solution";

rejects("A clearance cannot be tested against a severity", [2345, 2684, 2769], () =>
  Clearance.STAFF.atLeast(Severity.INFO),
);

rejects("A severity cannot be tested against a clearance", [2345, 2684, 2769], () =>
  Severity.INFO.atLeast(Clearance.STAFF),
);

rejects("higher refuses a constant of the other class", [2345, 2684, 2769], () =>
  Severity.INFO.higher(Clearance.STAFF),
);

typeOf("The higher of two severities is a Severity", () => Severity.INFO.higher(Severity.FATAL)).is<Severity>();

typeOf("The higher of two clearances is a Clearance", () => Clearance.STAFF.higher(Clearance.VISITOR)).is<Clearance>();

returns("atLeast compares ranks", [true, true, false], () =>
  [Severity.INFO, Severity.WARNING, Severity.FATAL].map((other) => Severity.WARNING.atLeast(other)),
);

returns("higher picks the higher constant from either side", [true, true], () => [
  Severity.INFO.higher(Severity.FATAL) === Severity.FATAL,
  Clearance.STAFF.higher(Clearance.VISITOR) === Clearance.STAFF,
]);
