import { compiles, rejects, returns, typeOf } from "checks";
import { Field, mandatory, NumberField } from "./solution";

typeOf("The setters keep the NumberField", () =>
  new NumberField().label("Age").help("In years").required().when(true, () => {}),
).is<NumberField>();

typeOf("mandatory keeps the NumberField", () => mandatory(new NumberField())).is<NumberField>();

compiles("The callback of when receives the NumberField", () =>
  new NumberField().when(true, (field) => field.min(1)),
);

compiles("Another subclass keeps its type throughout", () => {
  class DateField extends Field {
    future() { return this; }
  }
  mandatory(new DateField()).help("Departure").when(true, (field) => field.future()).future();
});

rejects("A plain Field has no min", [2339, 2551], () => mandatory(new Field()).help("Any text").min(1));

returns("The rules are unchanged", "required, help Kilos, min 1, max 30", () =>
  mandatory(new NumberField())
    .help("Kilos")
    .when(true, (field) => field.min(1))
    .when(false, (field) => field.min(5))
    .max(30)
    .build(),
);
