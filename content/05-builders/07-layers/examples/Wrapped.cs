class Employee {
  public string Name, Position;
  public int Salary;
}

//--
class Info<T> where T : Info<T> {
  protected Employee e = new Employee();
  public T SetName(string s) { e.Name = s; return (T)this; }
}

class Position<T> : Info<Position<T>> where T : Position<T> {
  public T AtPosition(string s) {
    e.Position = s;
    return (T)this;
  }
}

class Salary<T> : Position<Salary<T>> where T : Salary<T> {
  public T WithSalary(int n) { e.Salary = n; return (T)this; }
}

class Director : Salary<Director> {}

class Payroll {
  void Hire() {
    new Director()
      .SetName("Ines").AtPosition("Tester").WithSalary(52000);
    new Director().SetName("Ines").WithSalary(52000);
    //! error CS1061: Type `Position<Salary<Director>>' does not contain a definition for `WithSalary' and no extension method `WithSalary' of type `Position<Salary<Director>>' could be found. Are you missing an assembly reference?
  }
}
