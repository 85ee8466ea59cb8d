"""ARDLS from Python: a data frame of judgements in, and one of weights out. docs/python-and-r.md has the columns."""
import json
import os
import re
import subprocess
import tempfile
import warnings

import pandas as pd

COLUMNS = ["id", "name", "weight", "rank", "cr", "proof", "warnings", "error"]


class Ardls:
    """One running ARDLS, for any number of calls. The options are those of `ardls batch`."""

    def __init__(self, launcher, *options):
        self.said = tempfile.TemporaryFile("w+", encoding="utf-8")
        self.process = subprocess.Popen(
            [os.path.abspath(os.path.expanduser(launcher)), "batch", "-", *map(str, options)],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.said, encoding="utf-8")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def close(self):
        """Ends it, and passes on what it had to say of its options and plug-ins."""
        for line in self._end().splitlines():
            if not line.startswith("error: "):  # those were answers already
                warnings.warn(line)

    def _end(self):
        if self.said.closed:
            return ""
        self.process.communicate()
        with self.said:
            self.said.seek(0)
            return self.said.read()

    def solve(self, model):
        """The whole answer to any model, as a dict. That to a bad model has the key "error"."""
        request = json.dumps(model) + "\n"
        try:
            self.process.stdin.write(request)
            self.process.stdin.flush()
            return json.loads(self.process.stdout.readline())
        except (OSError, ValueError):
            raise RuntimeError("ARDLS has stopped: " + self._end()) from None

    def weights(self, frame):
        """A row for each item of each id. An id that cannot be solved gets one row, with its error."""
        rows = []
        for key, own in frame.groupby("id", sort=False, dropna=False, observed=True):
            pairs = [list(map(_text, pair)) for pair in zip(own["a"], own["b"], own["value"])]
            answer = self.solve({"pairs": pairs}) if _text(key) else {"error": "some rows have no id"}
            if "error" in answer:
                rows.append({"id": key, "warnings": "", "error": re.sub(r"^line \d+: (the model: )?", "", answer["error"])})
                continue
            node = answer["nodes"][0]
            about = {"id": key, "cr": node.get("consistency", {}).get("cr"), "proof": node.get("proof", {}).get("status"),
                     "warnings": "; ".join(answer["warnings"] + answer.get("notes", [])), "error": ""}
            rows += [{**place, **about} for place in answer["ranking"]]
        return pd.DataFrame(rows, columns=COLUMNS)


def _text(cell):
    """One blank makes pandas hold a column of whole numbers as floats, and the item 2.0 is still the item 2."""
    if pd.isna(cell):
        return ""
    return str(int(cell) if pd.api.types.is_float(cell) and float(cell).is_integer() else cell)
