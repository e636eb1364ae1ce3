"""The walk-through: store the answer to every range."""

from rmqviz.model.problem import Problem
from rmqviz.scene.shapes import Picture, Text
from rmqviz.structures.full_table import FullTable
from rmqviz.structures.plain import scan
from rmqviz.teaching.phrases import query_opening, scan_cost
from rmqviz.teaching.ranges import ask_winner
from rmqviz.teaching.script import CENTRED, Script
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.series import Series
from rmqviz.views.table import Table
from rmqviz.wording import count


class _View(ArrayView):
    """M[i][j] stands in row i, under position j."""

    def __init__(self, table: FullTable, series: Series, brief: bool) -> None:
        super().__init__(series, series.axis(140, 732, roomy=84 if brief else 58), 152, 44, 28)
        self.M = table.M
        self.with_values = rows.holds_sub(series.last_index, series.widest, self.axis.pitch)
        self._rows = Table(
            "M", series.n, 270, 344, self._row, lambda i: (f"i = {series.say.at(i)}", ""), 56, 56 if brief else 40
        )

    def cell(self, i: int, j: int) -> str:
        return f"M[{self.series.say.at(i)}][{self.series.say.at(j)}]"

    def _row(self, i: int, height: float) -> rows.Row:
        series = self.series
        size = rows.text_size(series.last_index, self.axis.pitch, height, series.widest * self.with_values)
        return rows.Row(
            f"M:{i}",
            lambda j: series.pointer(self.cell(i, j), int(self.M[i, j]), i, j, self.with_values),
            size,
            series.n,
            i,
        )

    def table(self, i: int, *columns: int, upto: int | None = None) -> Picture:
        """With row i in view. If `upto` is given, the table is filled as far as that column of row i."""
        picture = self.draw(*columns, ahead=upto is not None)
        self._rows.draw(picture, self.window, i, upto=None if upto is None else (i, upto))
        picture["legend"] = Text(506, 253, f"M[i][j], under j: position of the {self.series.say.best} from i to j")
        return picture


def _afresh(script: Script, view: _View, problem: Problem, table: FullTable) -> None:
    say, n = view.series.say, problem.n
    script.chapter("The slow way")
    script.code(
        {
            "loop": "for every pair i ≤ j:",
            "scan": "  scan A from i to j",
            "store": say.signs("  M[i][j] = where the min was"),
        },
        CENTRED,
    )
    caption = (
        f"The simplest way to answer at once: work out in advance where the {say.best} of every range is.\n"
        f"With {count(n, 'value')} there {'is' if n == 1 else 'are'} n(n + 1) / 2 = {count(table.cells, 'range')}, "
        "each with a cell of its own."
    )
    script.step(view.table(0, 0, upto=0), caption, "loop", f"Cells: 0 of {table.cells:,}")
    for j in range(max(1, min(n, 6) - 2), min(n, 6)):
        best = scan(problem.keys, 0, j).answer
        picture = view.table(0, 0, j, best, upto=0)
        view.found(picture, "left", "scan", (0, j), best, 0, "first")
        picture.light(f"M:0:{j}", "active")
        again = (
            f"Scanning every range afresh would take {count((n**3 - n) // 6, 'comparison')}, about n³ / 6. "
            "That is wasteful."
            if j == min(n, 6) - 1
            else "Now look at the next cell along."
        )
        repeats = ", and repeats all of the last scan" if j == min(n, 6) - 1 and j > 1 else ""
        caption = (
            f"To fill {view.cell(0, j)} we could scan {say.span(0, j)}. "
            f"That takes {count(j, 'comparison')}{repeats}.\n{again}"
        )
        script.step(picture, caption, "scan", f"This scan: {count(j, 'comparison')}")


def _extend(script: Script, view: _View, i: int, j: int) -> None:
    series, say, n = view.series, view.series.say, view.series.n
    done = i * n - i * (i - 1) // 2 + j - i + 1
    counters = f"Cells: {done:,} of {n * (n + 1) // 2:,}", f"Comparisons: {done - i - 1:,}"
    if i == j:
        small = ", with its value in small type" * view.with_values
        picture = view.table(i, i, upto=j + 1)
        picture.light(f"M:{i}:{i}", "answer")
        picture.light(series.key(i), "active")
        caption = (
            f"Row {say.at(i)} holds the ranges that start at {say.at(i)}. A cell holds a position{small}.\n"
            f"The first is {series.cell(i)} alone, which is its own {say.best}: {view.cell(i, i)} = {say.at(i)}."
        )
        return script.step(picture, caption, "start", *counters)
    a, winner = int(view.M[i, j - 1]), int(view.M[i, j])
    if j > i + 1 and script.asks("winner"):
        picture = view.table(i, j, j - 1, a, i, upto=j)
        picture.light(f"M:{i}:{j}", "active")
        ask_winner(script, series, picture, i, j, winner)
    picture = view.table(i, j, j - 1, a, i, upto=j + 1)
    view.found(picture, "left", "so far", (i, j - 1), a, 0, "first")
    view.span(picture, "right", j, j, 0, "second", "new")
    for key, role in ((series.key(j), "second"), (f"M:{i}:{j - 1}", "first"), (f"M:{i}:{j}", "answer")):
        picture.light(key, role)
    caption = (
        f"The range {say.span(i, j)} is {say.span(i, j - 1)} and one value more, "
        f"and the cell to the left knows the {say.best} so far.\n"
        f"{series.verdict(a, j, winner)}, so {view.cell(i, j)} = {say.at(winner)}."
    )
    return script.step(picture, caption, "before pick", *counters, kind=f"{winner == j} {series.tied(a, j)}")


def _query(script: Script, view: _View, table: FullTable, l: int, r: int) -> None:
    series, say, answer = view.series, view.series.say, table.explain(l, r).answer
    script.chapter(f"Query {say.call(l, r)}", (l, r))
    picture = view.table(l, l, r, answer)
    view.mark(picture, l, r)
    scanned = Picture(picture)
    view.span(scanned, "left", l, r, 0, "first", f"a scan reads {count(r - l + 1, 'value')}", "scan")
    caption = f"{query_opening(say, l, r)}\nWith no table we would scan them all, and a longer range would take longer."
    script.step(scanned, caption, "scan", scan_cost(l, r))
    if script.asks("cell"):
        slips = {
            f"M:{l}:{r + 1}": "That range has one value too many. Its column is the last position inside the range."
        }
        hint = "The row is where the range starts. The column is its last position."
        script.ask(
            "cell",
            (l, r),
            picture,
            f"Which cell of M answers {say.call(l, r)}?",
            [f"M:{l}:{r}"],
            hint,
            "M:",
            slips=slips,
        )
    picture.light(f"M:{l}:{r}", "answer")
    picture.light(series.key(answer), "answer")
    caption = (
        f"One read does it: {view.cell(l, r)} = {say.at(answer)}, so the {say.best} is {series.fact(answer)}.\n"
        "No query can be faster. The price is a table that grows as n², which the next lessons shrink."
    )
    script.step(picture, caption, "read", "This query: 1 read", scan_cost(l, r))


def teach(script: Script, problem: Problem, table: FullTable) -> None:
    view, say, n = _View(table, Series.of(problem), script.brief), problem.notation, problem.n
    _afresh(script, view, problem, table)
    script.chapter("Extend by one")
    code = {
        "loop": f"for i in {say.positions}:",
        "start": "  M[i][i] = i",
        "next": "  for each j after i:",
        "before": "    a = M[i][j − 1]",
        "pick": say.signs("    M[i][j] = a if A[a] ≤ A[j] else j"),
    }
    script.code(code, CENTRED)
    for i in script.sample(range(n)):
        for j in script.sample(range(i, n)):
            _extend(script, view, i, j)
    caption = (
        "The table is complete: "
        f"{count(table.cells, 'cell')}, for {count(table.work, 'comparison')}, at most one each.\n"
        "That is about n² / 2 in time and in space. A million values would need 500 billion cells."
    )
    script.step(view.table(0, 0), caption, "loop", f"Cells: {table.cells:,}", f"Comparisons: {table.work:,}")
    script.code({"scan": "without a table: scan the range", "read": f"with it: return M[l][{say.last}]"}, CENTRED)
    for l, r in script.queries():
        _query(script, view, table, l, r)
