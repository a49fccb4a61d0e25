import { rejects, returns, typeOf } from "checks";
import { buildOrder, Package } from "./solution";

typeOf("Packages come back as packages", () => buildOrder(new Package("app"))).is<Package[]>();

returns("Another type with readonly needs works too", [1, 2, 3], () => {
  interface Step {
    id: number;
    needs: readonly Step[];
  }
  const last: Step = { id: 3, needs: [{ id: 2, needs: [{ id: 1, needs: [] }] }] };
  return buildOrder(last).map((step) => step.id);
});

rejects("Needs that are strings are rejected", [2345, 2322, 2769], (target: { needs: string[] }) =>
  buildOrder(target),
);

returns("A shared need is listed once, before both its users", ["core", "ui", "api", "app"], () => {
  const [app, ui, api, core] = ["app", "ui", "api", "core"].map((name) => new Package(name));
  app.needs.push(ui, api);
  ui.needs.push(core);
  api.needs.push(core);
  return buildOrder(app).map((item) => item.name);
});

returns("A cycle is walked once", ["c", "b", "a"], () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => new Package(name));
  a.needs.push(b);
  b.needs.push(c);
  c.needs.push(a);
  return buildOrder(a).map((item) => item.name);
});
