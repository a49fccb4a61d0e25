using System;
using System.Collections.Generic;

//--
abstract class Enum<E> where E : Enum<E> {
  public static readonly List<E> All = new List<E>();
  protected Enum() { All.Add((E)this); }
}

class Season : Enum<Season> {}
class Suit : Enum<Suit> {}

class Program {
  static void Main() {
    new Season();
    new Suit();
    List<Season> seasons = Season.All;
    Console.WriteLine(seasons.Count);
  }
}
//> 1
