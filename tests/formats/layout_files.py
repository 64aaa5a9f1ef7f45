"""Die layouts whose lengths and centres are known by construction."""

import json

# A cut round 200 × 100, and a crease of 100 at x = 50.
BOX = "L,2,1,0,0,0,200,0,0,0\nL,2,1,0,200,0,200,100,2,5\nL,2,1,0,200,100,0,100,0,0\nL,2,1,0,0,100,0,0,0,0\nL,2,2,0,50,0,50,100,0,0\n"


def cf2(main=BOX, subs="", units="UM", scale="1,1"):
    return (
        f"$BOF\nV2\nORDER\nI,a note\nEND\nMAIN,box\n{units}\nLL,0,0\nUR,200,100\nSCALE,{scale}\n{main}END\n{subs}$EOF\n"
    )


def cf2_lines(line_type, *segments):
    return "".join(f"L,2,{line_type},0,{x1},{y1},{x2},{y2},0,0\n" for x1, y1, x2, y2 in segments)


def die_report(cli, path, *options):
    """What ``diecut die --json`` prints. Each notice must also be on the error stream."""
    status, out, err = cli("die", path, "--json", *options)
    assert status == 0, err
    report = json.loads(out)
    assert err.splitlines() == [f"diecut: note: {notice}" for notice in report["notices"]]
    return report
