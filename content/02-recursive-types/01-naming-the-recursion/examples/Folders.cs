using System;
using System.Collections.Generic;

class Dict : Dictionary<string, Dict> {}

class Folders {
  static void Main() {
    var holiday = new Dict();
    holiday["beach.png"] = null;
    var photos = new Dict();
    photos["holiday"] = holiday;
    var root = new Dict();
    root["photos"] = photos;

    var found = root["photos"]["holiday"];
    Console.WriteLine(found.Count);
  }
}
//> 1
