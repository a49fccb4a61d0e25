class DataPoint { int ms; }
class TimedPoint extends DataPoint {
  java.time.LocalTime time;
}

interface Visualizer {
  void draw(DataPoint point);
}

class TimeChart implements Visualizer {
  public void draw(DataPoint point) {
    var timed = (TimedPoint) point;
    System.out.println(timed.time.getHour());
  }
}

class Downcast {
  public static void main(String[] args) {
    new TimeChart().draw(new DataPoint());
  }
}
//> Exception in thread "main" java.lang.ClassCastException: class DataPoint cannot be cast to class TimedPoint (DataPoint and TimedPoint are in unnamed module of loader 'app')
