abstract class Form<Self extends Form<Self>> {
  protected abstract self(): Self;
  clear(): Self { return this.self(); }
}

class Survey extends Form<Survey> {
  protected self(): Survey { return this; }
}
