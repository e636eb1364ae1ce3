"""What goes wrong if the method is changed a little."""

from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.teaching.trial import Pitfall, Trial


def no_climb(trial: Trial) -> Pitfall:
    title, name, lca = "…P[u] is returned as soon as P[u] = P[v]?", trial.tree.name, SqrtLca(trial.problem.tree)
    for u, v, true in trial.pairs():
        a, b = lca.explain(u, v).jumps[-1]
        if (wrong := int(lca.P[a])) != true:
            how = (
                f"The search comes to {name(a)} and {name(b)}, which both point to {name(wrong)}. "
                "That is a common ancestor, but the lowest one is inside their own section."
            )
            return trial.wrong_node(title, how, u, v, true, wrong)
    return Pitfall(
        title, "Nothing, on the pairs tried: they meet exactly at P. On a taller tree they can meet below it."
    )
