class Employee {
  public string Name, Position;
  public int Salary;
}

class Info<T> where T : Info<T> {
  protected Employee e = new Employee();
  public T SetName(string s) {
    e.Name = s;
    return (T)this;
  }
}

//--
class Position<T> : Info<T>
    where T : Position<T> {
  public T AtPosition(string s) {
    e.Position = s;
    return (T)this;
  }
}

class Salary<T> : Position<T>
    where T : Salary<T> {
  public T WithSalary(int n) {
    e.Salary = n;
    return (T)this;
  }
}

class Director : Salary<Director> {}

class Payroll {
  Director hired = new Director()
    .SetName("Ines")
    .WithSalary(52000);
}
