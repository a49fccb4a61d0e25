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

class UrlBuilder extends ProjectBuilder {
  url(url: string) { this.parts.url = url; return this; }
}

const file = new FileBuilder().name("Atlas").path("/srv/atlas");
//    ^?
const remote = new UrlBuilder().name("Atlas");
//    ^?
