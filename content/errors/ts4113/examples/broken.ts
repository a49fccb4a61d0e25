class Report {
  heading() { return "Report"; }
}

class Invoice extends Report {
  override title() { return "Invoice"; } //! TS4113
}
