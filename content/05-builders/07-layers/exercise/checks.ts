import { compiles, returns, typeOf } from "checks";
import { PortLayer, ServiceBuilder } from "./solution";

typeOf("image returns the ServiceBuilder", () => new ServiceBuilder().image("web")).is<ServiceBuilder>();

typeOf("expose returns the ServiceBuilder", () => new ServiceBuilder().expose(80)).is<ServiceBuilder>();

typeOf("replicas returns the ServiceBuilder", () => new ServiceBuilder().replicas(2)).is<ServiceBuilder>();

compiles("Another stack can end at PortLayer", () => {
  class Sidecar extends PortLayer<Sidecar> {
    quiet() { return this; }
  }
  new Sidecar().image("proxy").quiet().expose(9000).quiet();
});

returns("Every layer reaches the service", { image: "api", ports: [80, 443], replicas: 3 }, () =>
  new ServiceBuilder().expose(80).image("api").replicas(3).expose(443).build(),
);

returns(
  "A built service does not change afterwards",
  [{ image: "api", ports: [80], replicas: 1 }, { image: "admin", ports: [80, 8080], replicas: 1 }],
  () => {
    const builder = new ServiceBuilder().image("api").expose(80);
    const first = builder.build();
    return [first, builder.expose(8080).image("admin").build()];
  },
);
