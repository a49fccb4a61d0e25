class ProjectBuilder {
  protected parts: Record<string, string> = {};
  name(name: string): this {
    this.parts.name = name;
    return this;
  }
}

class FileBuilder extends ProjectBuilder {
  path(path: string) { this.parts.path = path; return this; }
}

//--
function untitled(builder: ProjectBuilder): ProjectBuilder {
  return builder.name("Untitled");
}

function scratch<B extends ProjectBuilder>(builder: B): B {
  return builder.name("Scratch");
}

untitled(new FileBuilder()).path("/srv/new"); //! TS2339
scratch(new FileBuilder()).path("/srv/new");
