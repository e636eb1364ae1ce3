"""An array, in whichever form it is written."""

from rmqviz.inputs import tables
from rmqviz.inputs.arrays.code import read_code
from rmqviz.inputs.arrays.column import read_column
from rmqviz.inputs.arrays.plain import read_counted, read_indexed, read_plain
from rmqviz.inputs.forms import Reading, Source, nearest
from rmqviz.inputs.lines import refuse_too_long
from rmqviz.model.values import Values

_READERS = {
    None: (read_code, read_indexed, read_column, read_counted, read_plain),
    "array": (read_code, read_plain),
    "decimal-comma": (read_code, read_plain),
    "counted": (read_counted,),
    "indexed": (read_indexed,),
}


def read_array(source: Source) -> Reading[Values]:
    refuse_too_long(
        source.text, "values", flat=source.text.rstrip(" ;\n").endswith(("]", "}", "])")) and ":" not in source.text
    )
    by_column = (read_code, read_indexed, read_column)
    return nearest(
        _READERS[source.request.format] if source.request.column is None else by_column, tables.plain(source)
    )
