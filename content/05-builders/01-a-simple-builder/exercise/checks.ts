import { returns, throws } from "checks";
import { PrintJobBuilder } from "./solution";

returns("What was set is kept", { file: "plan.pdf", margin: 25, firstPage: 2, lastPage: 7 }, () =>
  new PrintJobBuilder().lastPage(7).margin(25).file("plan.pdf").firstPage(2).build(),
);

returns("The margin and first page have defaults", [10, 1], () => {
  const job = new PrintJobBuilder().file("map.pdf").build();
  return [job.margin, job.firstPage];
});

returns("An unset last page stays undefined", true, () =>
  new PrintJobBuilder().file("map.pdf").firstPage(3).build().lastPage === undefined,
);

returns("A margin of 0 is kept", 0, () => new PrintJobBuilder().file("map.pdf").margin(0).build().margin);

throws("A job with no file is refused", "needs a file", () => new PrintJobBuilder().margin(5).build());

throws("Pages out of order are refused, whichever was set first", "out of order", () =>
  new PrintJobBuilder().file("map.pdf").lastPage(2).firstPage(5).build(),
);

throws("The default first page counts too", "out of order", () =>
  new PrintJobBuilder().file("map.pdf").lastPage(0).build(),
);

returns("A job of one page is valid", 4, () =>
  new PrintJobBuilder().file("map.pdf").firstPage(4).lastPage(4).build().lastPage,
);

returns("Pages can be corrected before build()", 1, () =>
  new PrintJobBuilder().file("map.pdf").firstPage(5).lastPage(2).firstPage(1).build().firstPage,
);
