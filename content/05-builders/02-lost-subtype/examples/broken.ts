class ProjectBuilder {
  protected parts: Record<string, string> = {};
  name(name: string): ProjectBuilder {
    this.parts.name = name;
    return this;
  }
}

class FileBuilder extends ProjectBuilder {
  path(path: string): FileBuilder {
    this.parts.path = path;
    return this;
  }
}

new FileBuilder()
  .name("Atlas")
  .path("/srv/atlas"); //! TS2339
