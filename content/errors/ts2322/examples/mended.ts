interface Stop { name: string }

function plan(stops: Stop[], note?: string) {
  const count: string = String(stops.length);
  const calls: Stop[] = stops;
  const title: string = note ?? "Untitled";
}
