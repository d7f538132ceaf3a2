"""Jobs with a limit on time or memory."""
import random

import measure
import scaling


def limits(options):
    measure.header("job", "time", "memory", "limit")
    example = measure.ROOT / "examples" / "classroom"
    small = ["summary", "--network", example / "ties.csv", "--nodes", example / "nodes.csv"]
    report("summary of a small panel", [measure.stergm(*small) for _ in range(9)], "0.5 s")
    for case in measure.cases(options):
        if case["name"].startswith("targets"):
            report(case["name"], measure.over_seeds(options, *case["args"]), "15 s" if "10k" in case["name"] else "60 s")
    panel = scaling.simulated_panel(options, 100_000, 3)
    report("fit to 3 waves of 100,000 nodes", [measure.stergm(*scaling.fit(panel, 1))], "2 GB")
    for millions in 1, 10:
        read = measure.stergm("summary", "--network", tie_rows(options, 20_000 * millions))
        report(f"reading {millions} million tie rows", [read], "1.5 GB")


def report(job, runs, limit):
    measure.row(job, f"{measure.seconds(runs):.2f} s", measure.memory(runs), limit)


def tie_rows(options, nodes):
    """Ten waves in which each node sends five ties."""
    path, draw = options.scratch / "rows.csv", random.Random(1)
    with path.open("w") as file:
        file.write("wave,from,to\n")
        for wave in range(10):
            for tail in range(nodes):
                for gap in draw.sample(range(1, nodes), 5):
                    file.write(f"{wave},n{tail},n{(tail + gap) % nodes}\n")
    return path
