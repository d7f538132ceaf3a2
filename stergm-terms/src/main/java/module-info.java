import org.jspecify.annotations.NullMarked;

/** The built-in terms and constraints. */
@NullMarked
module org.stergm.terms {
  requires org.stergm.api;

  provides org.stergm.api.term.TermFamily with
      org.stergm.terms.degree.DegreeCountTerms,
      org.stergm.terms.degree.WeightedDegreeTerms,
      org.stergm.terms.dyadic.DifferenceTerms,
      org.stergm.terms.dyadic.EdgeTerms,
      org.stergm.terms.dyadic.MixingTerms,
      org.stergm.terms.dyadic.NodeTerms,
      org.stergm.terms.motif.MotifTerms,
      org.stergm.terms.partner.SharedPartnerTerms;
  provides org.stergm.api.term.Constraint with
      org.stergm.terms.constraint.BoundedDegree;
}
