"""Fits a separable temporal ERGM to networkx graphs with the stergm command. Needs pandas.

import stergm
stergm.fit([wave1, wave2], "Form(~edges + mutual) + Persist(~edges + mutual)")
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas


class StergmError(RuntimeError):
    """The command failed. `status` is 2 for bad input, 3 for a model that cannot be estimated."""

    def __init__(self, message, status):
        super().__init__(message)
        self.status = status


def fit(waves, model, *, dyadic=None, bipartite=None, missing=None, args=(), command=None):
    """Fits a model, and returns a data frame with a row for each coefficient.

    waves:     networkx graphs, in order of time. Every edge is a tie, whatever its weight. Node
               attributes go along, and a node is absent from a wave that lacks it.
    model:     a formula, as for R's tergm.
    dyadic:    {name: {(node, node): value}}, for edgecov("name"); other pairs are 0.
    bipartite: the node attribute that gives the two modes.
    missing:   for each wave, the pairs of nodes that were not observed.
    args:      further flags, such as ["--seed", 1].
    command:   the stergm command: by default the variable STERGM, or else stergm on the path.

    All that the command printed with --json is in the frame's attrs["fit"].
    """
    waves = list(waves)
    missing = [()] * len(waves) if missing is None else list(missing)
    if len({wave.is_directed() for wave in waves}) != 1:
        raise ValueError("the waves must be all directed or all undirected")
    if len(missing) != len(waves):
        raise ValueError("missing needs a list of pairs for each wave")
    with tempfile.TemporaryDirectory(prefix="stergm") as folder:
        flags = ["--network", _save(folder, "ties.csv", _ties(waves, missing))]
        flags += ["--nodes", _save(folder, "nodes.csv", _nodes(waves))]
        for k, (name, values) in enumerate((dyadic or {}).items()):
            rows = [("from", "to", "value"), *((*pair, value) for pair, value in values.items())]
            flags += ["--dyadic", f"{name}={_save(folder, f'dyadic{k}.csv', rows)}"]
        if bipartite is not None:
            flags += ["--bipartite", bipartite]
        elif not waves[0].is_directed():
            flags.append("--undirected")
        result = _run(command, ["fit", *flags, "--model", model, *args])
    table = pandas.DataFrame(result["coefficients"])
    for column in {"estimate", "stdError", "mcError", "pValue"} & set(table):
        table[column] = table[column].astype(float)
    table.attrs["fit"] = result
    return table


def _ties(waves, missing):
    yield "wave", "from", "to", "value"
    for number, (wave, unobserved) in enumerate(zip(waves, missing), 1):
        yield from ((number, tail, head, 1) for tail, head in wave.edges())
        yield from ((number, tail, head, "NA") for tail, head in unobserved)


def _nodes(waves):
    names = list({name: None for wave in waves for _, own in wave.nodes(data=True) for name in own})
    if {"id", "wave"} & set(names):
        raise ValueError('rename the node attributes "id" and "wave"')
    yield "wave", "id", *names
    for number, wave in enumerate(waves, 1):
        for node, own in wave.nodes(data=True):
            yield number, node, *(own.get(name) for name in names)


def _save(folder, name, rows):
    path = Path(folder, name)
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return path


def _run(command, args):
    command = command or os.environ.get("STERGM", "stergm")
    try:
        done = subprocess.run(
            [command, *map(str, args), "--json"], capture_output=True, encoding="utf-8", check=False
        )
    except FileNotFoundError as error:
        raise FileNotFoundError(f"cannot find {command!r}; set STERGM to its path") from error
    if done.returncode != 0:
        raise StergmError(done.stderr.strip(), done.returncode)
    sys.stderr.write(done.stderr)
    return json.loads(done.stdout)
