"""Prints the Hagelloch outbreak as HIF. See content/cases/hagelloch-measles/EXTRACTION.md.

In Python, whose `rdata` package reads R's file format.
"""

import json
import sys
import warnings
from datetime import date, timedelta

import pandas
import rdata

warnings.simplefilter("ignore")  # about R classes with no Python counterpart; dates arrive as days since 1970
cases = rdata.read_rda(sys.argv[1])["hagelloch.df"].sort_values("PN")


def day(number):
    return (date(1970, 1, 1) + timedelta(days=number)).isoformat()


def child(case):
    attrs = {
        "label": f"Case {case.PN}",
        "age": case.AGE if case.AGE % 1 else int(case.AGE),
        "sex": case.SEX,
        "class": case.CL,
        "house": int(case.HN),
        "family": int(case.FN),
        "onset": day(case.PRO),
        "rash": day(case.ERU),
        "complications": "none" if case.C.startswith("no complicat") else case.C,
        "died": not pandas.isna(case.DEAD),
    }
    return {"node": f"case-{case.PN}", "attrs": {key: value for key, value in attrs.items() if not pandas.isna(value)}}


edges, incidences = [], []


def add_group(edge, label, kind, numbers):
    first = day(cases[cases.PN.isin(numbers)].PRO.min())
    edges.append({"edge": edge, "attrs": {"label": label, "kind": kind, "first onset": first}})
    incidences.extend({"edge": edge, "node": f"case-{number}"} for number in numbers)


for house, group in cases.groupby("HN"):
    add_group(f"house-{house}", f"House {house}", "household", list(group.PN))
for source, group in cases.groupby("IFTO"):  # leaves out the cases whose source is missing
    add_group(f"infected-by-{source}", f"Infected by case {source}", "transmission", [source, *group.PN])


def lines(entries):
    return "[\n" + ",\n".join(json.dumps(entry, separators=(",", ":")) for entry in entries) + "\n]"


print(f"""{{
"network-type":"undirected",
"metadata":{{"source":"hagelloch.df, from the R package surveillance 1.20.3"}},
"nodes":{lines(map(child, cases.itertuples()))},
"edges":{lines(edges)},
"incidences":{lines(incidences)}
}}""")
