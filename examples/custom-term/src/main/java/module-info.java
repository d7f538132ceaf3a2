module org.example.term {
  requires org.stergm.api;

  provides org.stergm.api.term.Term with
      org.example.term.Gainers;
}
