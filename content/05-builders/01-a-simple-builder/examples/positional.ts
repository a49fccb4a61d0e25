class Project {
  constructor(
    readonly name: string,
    readonly owner?: string,
    readonly licence = "UNLICENSED",
  ) {}
}

const atlas = new Project("Atlas", "MIT");
console.log(atlas.owner, atlas.licence);
//> MIT UNLICENSED
