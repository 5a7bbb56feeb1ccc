"""Arrow tables as the bytes of a CSV or Parquet file."""

import csv
import io

import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

FORMATS = ("csv", "parquet")


def encode_chunk(row_groups: list[pa.Table], file_format: str, first: bool) -> list[bytes | pa.Buffer]:
    """Encode a chunk of a person-level table. A later CSV chunk continues the first and has no header."""
    if file_format == "parquet":
        return [_parquet(row_groups)]
    pieces: list[bytes | pa.Buffer] = [(",".join(row_groups[0].column_names) + "\n").encode()] if first else []
    options = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none", batch_size=16_384)
    for rows in row_groups:
        sink = pa.BufferOutputStream()
        pyarrow.csv.write_csv(rows, sink, options)
        pieces.append(sink.getvalue())
    return pieces


def encode_table(table: pa.Table, file_format: str) -> bytes:
    """Encode a small table. Unlike Arrow's CSV writer, Python's spells billions without an exponent."""
    if file_format == "parquet":
        return bytes(_parquet([table]))
    text = io.StringIO()
    writer = csv.DictWriter(text, table.column_names, lineterminator="\n")
    writer.writeheader()
    writer.writerows(table.to_pylist())
    return text.getvalue().encode()


def _parquet(row_groups: list[pa.Table]) -> pa.Buffer:
    schema = row_groups[0].schema
    sink = pa.BufferOutputStream()
    with pyarrow.parquet.ParquetWriter(
        sink,
        schema,
        compression="zstd",
        store_schema=False,
        use_dictionary=[name for name in schema.names if not name.startswith("hlb")],
        dictionary_pagesize_limit=8 << 20,
        write_batch_size=16_384,
    ) as writer:
        for rows in row_groups:
            writer.write_table(rows)
    return sink.getvalue()
