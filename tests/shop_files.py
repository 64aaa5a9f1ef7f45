"""The text of a small layout and of three small tables."""

import math

CF2 = """$BOF
V2
MAIN,box
UM
LL,0,0
UR,300,200
SCALE,1,1
L,2,1,0,0,0,300,0,0,0
L,2,1,0,300,0,300,200,0,0
L,2,1,0,300,200,0,200,0,0
L,2,1,0,0,200,0,0,0,0
END
$EOF
"""
FORCE_CURVE = "Depth (mm),Force (N)\n" + "".join(f"{step / 100},{40 * step}\n" for step in range(51))
BARE_NUMBERS = "".join(f"{angle},{230 + 160 * math.sin(math.radians(angle)) ** 2:.4f}\n" for angle in range(0, 360, 2))
MEASURED_CAM = "Angle (deg),Radius (mm)\n" + BARE_NUMBERS
