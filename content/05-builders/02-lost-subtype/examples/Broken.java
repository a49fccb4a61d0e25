class ProjectBuilder {
  String name;
  ProjectBuilder name(String name) {
    this.name = name;
    return this;
  }
}

class FileBuilder extends ProjectBuilder {
  String path;
  FileBuilder path(String path) {
    this.path = path;
    return this;
  }
}

class Broken {
  void open() {
    new FileBuilder()
      .name("Atlas")
      .path("/srv/atlas");
    //! error: cannot find symbol
    //|   symbol:   method path(String)
    //|   location: class ProjectBuilder
  }
}
