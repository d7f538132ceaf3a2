"""Holds stergm.py against closed forms. Run it with integrations/check."""

import math
import os
import unittest
from pathlib import Path

import networkx

import stergm

os.environ.setdefault("STERGM", str(Path(__file__).resolve().parent.parent / "stergm"))
EDGES = "Form(~edges) + Persist(~edges)"


def waves(kind):
    """Of three ties two last, and one forms."""
    a, b, c, d, e = names = ["007", "Zoë", 'a "b", c', (1, 2), "=1+1"]
    pair = kind(), kind()
    for wave, ties in zip(pair, ([(a, b), (b, c), (c, d)], [(a, b), (b, c), (a, e)])):
        wave.add_nodes_from((name, {"odd": k % 2 == 1}) for k, name in enumerate(names))
        wave.add_edges_from(ties)
    return pair


class FitTest(unittest.TestCase):
    def assert_estimates(self, table, *odds):
        self.assertEqual(len(table), len(odds))
        for estimate, expected in zip(table.estimate, odds):
            self.assertAlmostEqual(estimate, math.log(expected), places=5)

    def test_directed_with_a_missing_dyad(self):
        table = stergm.fit(waves(networkx.DiGraph), EDGES, missing=[[], [("Zoë", "007")]])
        self.assert_estimates(table, 1 / 15, 2)
        self.assertEqual(list(table.process), ["Form", "Persist"])
        self.assertEqual(table.attrs["fit"]["dyads"], 19)

    def test_undirected_with_an_attribute(self):
        table = stergm.fit(waves(networkx.Graph), 'Form(~nodematch("odd")) + Persist(~edges)')
        self.assert_estimates(table, 1 / 3, 2)

    def test_a_dyadic_covariate_and_an_infinite_estimate(self):
        near = {("007", "=1+1"): 1}
        model = 'Form(~edgecov("near")) + Persist(~edges)'
        table = stergm.fit(waves(networkx.Graph), model, dyadic={"near": near})
        self.assertEqual(table.estimate[0], math.inf)

    def test_a_bad_formula(self):
        with self.assertRaisesRegex(stergm.StergmError, "edgez") as caught:
            stergm.fit(waves(networkx.Graph), "Form(~edgez)")
        self.assertEqual(caught.exception.status, 2)


if __name__ == "__main__":
    unittest.main()
