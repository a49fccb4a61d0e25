interface Printer { print(text: string): void }

class Till implements Printer {
  print(pence: number) {} //! TS2416
}

class Plotter implements Printer {
  print(text: string, pen: number) {} //! TS2416
}
