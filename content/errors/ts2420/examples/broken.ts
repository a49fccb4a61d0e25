interface Exporter { render(rows: string[]): string }

abstract class Base implements Exporter {} //! TS2420

class Csv implements Exporter { //! TS2420
  private render(rows: string[]) { return rows.join(","); }
}
