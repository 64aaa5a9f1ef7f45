"""The few families into which the sections of a design fall, in the order in which they are shown."""

from mechanics.base.text import Text

PRESS, JOB, STATE, LIMITS = "press", "job", "state", "limits"
FAMILIES = {PRESS: Text("Press"), JOB: Text("Job"), STATE: Text("Condition"), LIMITS: Text("Limits")}
