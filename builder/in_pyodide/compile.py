"""Compiles /job/sources.zip into /job/bytecode.zip. An entry's comment is its optimisation level."""

import importlib.util
import marshal
import warnings
import zipfile

# The flags of a file that is never checked against its source, and an unused hash.
HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)

warnings.simplefilter("ignore", SyntaxWarning)
with zipfile.ZipFile("/job/sources.zip") as sources, zipfile.ZipFile("/job/bytecode.zip", "w") as out:
    for entry in sources.infolist():
        level = int(entry.comment)
        code = compile(sources.read(entry), entry.filename, "exec", dont_inherit=True, optimize=level)
        out.writestr(f"{entry.filename}c", HEADER + marshal.dumps(code))
