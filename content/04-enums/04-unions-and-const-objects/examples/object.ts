// @erasableSyntaxOnly: true
const Status = { Ok: 200, Moved: 301, Missing: 404 } as const;
type Status = (typeof Status)[keyof typeof Status];
//   ^?

const advice: Record<Status, string> = { //! TS2741
  [Status.Ok]: "Carry on",
  [Status.Moved]: "Follow the link",
};

console.log(Object.values(Status));

const fromRequest: Status = Number("7"); //! TS2322
//> [ 200, 301, 404 ]
