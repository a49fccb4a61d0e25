interface DataPoint { ms: number }
interface TimedPoint extends DataPoint { time: { hour: number } }

//--
interface Marked<in D> { draw(data: D[]): void }

class TimeChart { draw(data: TimedPoint[]) {} }
const marked: Marked<TimedPoint> = new TimeChart();

marked satisfies Marked<DataPoint>; //! TS1360
new TimeChart() satisfies Marked<DataPoint>;

abstract class Chart {
  abstract draw(data: DataPoint[]): void;
}
class Timeline extends Chart {
  override draw(data: TimedPoint[]) {
    console.log(data[0].time.hour);
  }
}
const chart: Chart = new Timeline();
chart.draw([{ ms: 90 }]);
//> Uncaught TypeError: Cannot read properties of undefined (reading 'hour')
