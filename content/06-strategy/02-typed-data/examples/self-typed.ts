class DataPoint<D extends DataPoint<D>> { ms = 120; }
class Plain extends DataPoint<Plain> {}
class Timed extends DataPoint<Timed> { time = { hour: 9 }; }

interface Visualizer<D extends DataPoint<D>> {
  draw: (data: D[]) => void;
}

const timeChart: Visualizer<Timed> = {
  draw: (data) => console.log(data.map((d) => d.time.hour)),
};

class Report {
  constructor(
    private data: DataPoint<any>[],
    private view: Visualizer<any>,
  ) {}
  show() { this.view.draw(this.data); }
}

new Report([new Plain()], timeChart).show();
//> Uncaught TypeError: Cannot read properties of undefined (reading 'hour')
