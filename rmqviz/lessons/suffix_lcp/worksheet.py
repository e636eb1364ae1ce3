"""The structure as it is written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.suffix_lcp import SuffixLcp
from rmqviz.teaching.grids import Grid


def grids(problem: Problem, built: SuffixLcp) -> list[Grid]:
    at = problem.notation.at
    places = list(map(at, range(built.n)))
    return [
        Grid(
            "Sort the suffixes. SA[k]: where row k starts. LCP[k]: how many letters it shares with the next",
            places,
            [("SA", list(map(at, built.SA.tolist()))), ("LCP", [*map(str, built.LCP.tolist()), None])],
        ),
        Grid("rank[i]: the row of the suffix from position i", places, [("rank", list(map(at, built.rank.tolist())))]),
    ]
