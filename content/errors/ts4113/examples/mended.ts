class Report {
  heading() { return "Report"; }
}

class Invoice extends Report {
  override heading() { return "Invoice"; }
}
