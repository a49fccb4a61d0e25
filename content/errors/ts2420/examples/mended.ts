interface Exporter { render(rows: string[]): string }

abstract class Base implements Exporter {
  abstract render(rows: string[]): string;
}

class Csv extends Base {
  render(rows: string[]) { return rows.join(","); }
}
