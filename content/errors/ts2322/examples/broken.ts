interface Stop { name: string }
interface Port extends Stop { berths: number }

function plan(stops: Stop[], note?: string) {
  const count: string = stops.length; //! TS2322
  const ports: Port[] = stops; //! TS2322
  const title: string = note; //! TS2322
}
