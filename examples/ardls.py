"""ARDLS from Python: a data frame of judgements in, and one of weights out. docs/python-and-r.md has the columns."""
import json
import re
import subprocess

import pandas as pd

COLUMNS = ["id", "name", "weight", "rank", "cr", "proof", "warnings", "error"]


class Ardls:
    """One running ARDLS, for any number of calls. The options are those of `ardls batch`."""

    def __init__(self, launcher, *options):
        self.process = subprocess.Popen(
            [launcher, "batch", "-", *options], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def close(self):
        self.process.communicate()

    def solve(self, model):
        """The whole answer to any model, as a dict. That to a bad model has the key "error"."""
        try:
            self.process.stdin.write(json.dumps(model) + "\n")
            self.process.stdin.flush()
            return json.loads(self.process.stdout.readline())
        except (OSError, json.JSONDecodeError):
            raise RuntimeError("ARDLS has stopped; its reason is on standard error") from None

    def weights(self, frame):
        """A row for each item of each id. An id that cannot be solved gets one row, with its error."""
        rows = []
        for key, own in frame.groupby("id", sort=False, dropna=False, observed=True):
            cells = own[["a", "b", "value"]].astype(object).values
            answer = self.solve({"pairs": [["" if pd.isna(cell) else str(cell) for cell in pair] for pair in cells]})
            if "error" in answer:
                rows.append({"id": key, "warnings": "", "error": re.sub(r"^line \d+: (the model: )?", "", answer["error"])})
                continue
            node = answer["nodes"][0]
            about = {"id": key, "cr": node.get("consistency", {}).get("cr"), "proof": node.get("proof", {}).get("status"),
                     "warnings": "; ".join(answer["warnings"] + answer.get("notes", [])), "error": ""}
            rows += [{**place, **about} for place in answer["ranking"]]
        return pd.DataFrame(rows, columns=COLUMNS)
