import { returns } from "checks";
import { Network, oneWay, twoWay } from "./solution";

returns("twoWay needs both ranges, in either order", [[true, true], [false, false], [false, false], [false, false]], () =>
  [30, 50, 80, 81].map((y) => {
    const weak = { name: "weak", x: 0, y: 0, range: 30 };
    const strong = { name: "strong", x: 0, y, range: 80 };
    return [twoWay(weak, strong), twoWay(strong, weak)];
  }),
);

returns("oneWay needs one range, in either order", [[true, true], [true, true], [true, true], [false, false]], () =>
  [30, 50, 80, 81].map((y) => {
    const weak = { name: "weak", x: 0, y: 0, range: 30 };
    const strong = { name: "strong", x: 0, y, range: 80 };
    return [oneWay(weak, strong), oneWay(strong, weak)];
  }),
);

returns("The policies measure in both directions", [true, false, true, false], () => {
  const at = (x: number, y: number) => ({ name: "drone", x, y, range: 50 });
  return [twoWay, oneWay].flatMap((policy) => [policy(at(0, 0), at(30, 30)), policy(at(0, 0), at(40, 40))]);
});

returns("The network's own policy decides the links", ["AC", "AD", "CD"], () => {
  const drones = ["A", "B", "C", "D"].map((name, i) => ({ name, x: i * 500, y: 0, range: 1 }));
  const network = new Network((a, b) => a.name !== "B" && b.name !== "B");
  return network.links(drones).map(([a, b]) => a.name + b.name);
});

returns("Four drones make six questions", 6, () => {
  let asked = 0;
  const drones = ["A", "B", "C", "D"].map((name) => ({ name, x: 0, y: 0, range: 1 }));
  new Network(() => ++asked % 2 === 0).links(drones);
  return asked;
});
